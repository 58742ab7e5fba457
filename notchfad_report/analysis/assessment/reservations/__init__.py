"""Checks that give a reservation or a note whatever the margin is."""
