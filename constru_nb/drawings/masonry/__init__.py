"""The drawings of a masonry house."""
