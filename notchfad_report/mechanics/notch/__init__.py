"""Credit for a notch's root radius, and for low constraint."""
