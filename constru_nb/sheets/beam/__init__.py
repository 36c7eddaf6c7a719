"""Beams: their bars, stirrups, torsion and deflection, and the `viga` template."""
