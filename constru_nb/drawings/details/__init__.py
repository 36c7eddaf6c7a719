"""Elevations, sections and details of a framed building, drawn from its bar schedule."""
