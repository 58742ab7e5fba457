"""Checking, comparing, signing and keeping reports."""
