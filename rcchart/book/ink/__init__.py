"""Shapes and type on a sheet, and their PDF and SVG. Lengths are in points, from the lower left."""
