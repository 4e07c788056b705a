"""Sweeps of strain states and their resultants."""
