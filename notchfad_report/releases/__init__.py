"""What each release was: its formulas, and the code and templates that calculated and worded."""
