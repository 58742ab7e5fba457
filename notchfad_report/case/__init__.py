"""Reading and validating case files."""
