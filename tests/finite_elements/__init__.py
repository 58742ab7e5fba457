"""Two-dimensional elastic models that give K and the T-stress, for the project's own fits."""
