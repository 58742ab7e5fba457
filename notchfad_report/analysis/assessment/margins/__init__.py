"""The questions that follow the verdict, answered with the same equations on arrays."""
