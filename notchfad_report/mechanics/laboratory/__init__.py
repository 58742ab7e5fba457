"""What is fitted to a laboratory's specimens and tensile curves."""
