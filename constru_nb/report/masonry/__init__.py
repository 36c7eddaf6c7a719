"""The chapters of a masonry house's memoria."""
