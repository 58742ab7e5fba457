"""An output folder's history, and the writes that keep it whole."""
