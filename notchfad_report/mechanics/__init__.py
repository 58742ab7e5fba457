"""Fracture mechanics as pure equations: no files, no wording."""
