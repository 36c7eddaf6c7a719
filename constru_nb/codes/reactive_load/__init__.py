"""A published study of live load in the seismic weight. It is not a standard."""
