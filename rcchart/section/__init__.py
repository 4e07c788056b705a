"""Geometry, stress-strain laws and the Section."""
