"""A draft's results for the page. They are read from its record, as a report's are."""
