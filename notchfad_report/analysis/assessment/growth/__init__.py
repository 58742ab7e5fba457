"""Growth of a defect by fatigue and with time, and the life that it has left."""
