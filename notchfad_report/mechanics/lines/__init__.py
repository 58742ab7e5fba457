"""The diagram: its failure lines, its two ratios and the reserve factor."""
