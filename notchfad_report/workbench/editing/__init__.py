"""Changing one value in a case's text, and leaving every other character as it is."""
