"""The formula engine: units, formulas, steps, checks and results. It knows no standard."""
