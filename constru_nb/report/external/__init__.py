"""The chapters of an external model's memoria."""
