"""NEC-SE-CG: loads other than earthquake, and their combinations."""
