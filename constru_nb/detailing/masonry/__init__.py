"""The bars and quantities of a masonry house."""
