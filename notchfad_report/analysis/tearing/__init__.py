"""Ductile tearing of a cracked pipe in bending, by the EPRI and R6 methods."""
