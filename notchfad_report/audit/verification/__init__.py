"""Whether a report, or a whole output folder, is true and still stands."""
