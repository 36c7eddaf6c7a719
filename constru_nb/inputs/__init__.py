"""Input files: reading them as people save them, and the kinds of field that input models are made of."""
