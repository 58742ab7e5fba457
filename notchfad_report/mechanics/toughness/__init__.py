"""From test results, a Master Curve or Charpy energies to a toughness."""
