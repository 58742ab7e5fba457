"""An inspection list, with each row assessed as a case of its own."""
