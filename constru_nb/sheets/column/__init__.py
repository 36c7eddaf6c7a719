"""Columns: their section, slenderness, shear and ties, and the `columna` template."""
