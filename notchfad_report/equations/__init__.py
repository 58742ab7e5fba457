"""Equations that calculate, print and cite themselves. Nothing here knows fracture mechanics."""
