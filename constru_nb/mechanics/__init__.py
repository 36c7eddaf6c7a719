"""Structural mechanics on numpy and scipy, in N and m. It knows no standard."""
