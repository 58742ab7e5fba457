"""The form, which follows from the case models and the geometries' declarations."""
