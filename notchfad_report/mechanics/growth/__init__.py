"""Cracks that grow."""
