"""Generates the bindings from the C header."""
