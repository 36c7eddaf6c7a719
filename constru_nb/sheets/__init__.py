"""One calculation each, from plain data to steps and checks."""
