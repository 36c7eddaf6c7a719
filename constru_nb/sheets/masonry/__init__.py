"""Reinforced and confined masonry walls."""
