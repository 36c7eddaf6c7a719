"""Figures, drawn with matplotlib but without pyplot and its global state."""
