"""Many cases at once: finding them, building their reports, and the index."""
