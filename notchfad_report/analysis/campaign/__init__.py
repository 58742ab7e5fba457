"""From a laboratory’s table to calibrated properties, and the tiers tried against its tests."""
