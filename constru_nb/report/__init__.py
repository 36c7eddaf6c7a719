"""From a result to the outputs of a notebook, and from an executed notebook to a PDF."""
