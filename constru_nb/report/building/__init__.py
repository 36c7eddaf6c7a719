"""The chapters of a building's memoria."""
