"""NEC-SE-DS: seismic hazard and earthquake-resistant design."""
