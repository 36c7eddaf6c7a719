"""What differs between two calculations, and how it is told."""
