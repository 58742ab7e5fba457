"""Influence coefficients of flaws in cylinders. docs/cylinders.md says where each comes from."""
