"""From bytes to text, numbers and units that remember their file and line."""
