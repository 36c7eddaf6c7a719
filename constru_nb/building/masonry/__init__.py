"""A house of confined or reinforced masonry, from a list of its walls."""
