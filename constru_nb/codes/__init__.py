"""One package per standard: its formulas, its rules, and its tables as CSV."""
