"""From a record to figures, HTML and PDF. Nothing here calculates."""
