"""What a geometry declares, and the fields, solutions and sketches that several share."""
