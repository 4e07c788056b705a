"""The interactive book: one HTML file that holds the charts, the section and a solver."""
