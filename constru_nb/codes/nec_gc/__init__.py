"""NEC-SE-GC: geotechnics and foundations."""
