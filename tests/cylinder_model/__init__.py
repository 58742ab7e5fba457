"""A three-dimensional elastic model of a cracked tube, and the tables that are made from it."""
