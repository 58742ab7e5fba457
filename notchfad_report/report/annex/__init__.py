"""The calculation, the symbols and the references, as a report prints them."""
