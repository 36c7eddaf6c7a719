"""ipywidgets: forms generated from the input models, and the controls of the lessons."""
