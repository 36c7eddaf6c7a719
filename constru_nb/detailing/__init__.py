"""Every bar as it is cut and placed, and the quantities that follow."""
