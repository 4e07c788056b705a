"""From curves to pages: the PDF book and the HTML book."""
