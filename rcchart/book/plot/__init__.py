"""A gridded plot of labelled curves, which knows nothing of sections."""
