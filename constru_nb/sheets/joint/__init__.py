"""Beam-column joints, and the `nudo` template."""
