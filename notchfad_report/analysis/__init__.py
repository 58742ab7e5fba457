"""Runs a case through the mechanics, and builds its record."""
