"""The exact answer for a load: design, check, service and load path."""
