"""Slabs, however they span, and the `losa` template."""
