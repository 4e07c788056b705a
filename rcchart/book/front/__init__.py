"""The pages before the charts."""
