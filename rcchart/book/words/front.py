"""The phrases of the front matter: English, then Brazilian Portuguese."""

PHRASES: dict[str, tuple[str, str]] = {}
