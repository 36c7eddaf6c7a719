"""Structural drawings, as DXF and as sheets to scale."""
