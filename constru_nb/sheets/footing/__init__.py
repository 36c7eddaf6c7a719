"""Pad footings with their strap and tie beams, and the `zapata` template."""
