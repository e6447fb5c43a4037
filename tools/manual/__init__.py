"""Builds the browsable manual from the Markdown pages, the C header and the Python package."""
