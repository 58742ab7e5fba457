"""The reference cases, and the dossier that reports on them."""
