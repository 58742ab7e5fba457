"""What every kind of analysis shares: the case's fields, and the parts of a record."""
