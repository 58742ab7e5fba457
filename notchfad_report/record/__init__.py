"""The record: the immutable, language-free result that every report is made from."""
