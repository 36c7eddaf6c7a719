"""Whole jobs: run a template with papermill, and write what it gives."""
