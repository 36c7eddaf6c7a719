"""NCh3171, Chile: general provisions and load combinations. It has no loads."""
