"""Stresses other than those of the primary loads."""
