"""The four tiers, and the doubts, verdict and margins that follow from them."""
