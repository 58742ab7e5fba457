"""Plastic collapse: the stress state, and the section with no defect."""
