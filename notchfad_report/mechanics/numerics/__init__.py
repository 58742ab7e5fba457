"""Searches, tables and distributions, with no fracture mechanics in them."""
