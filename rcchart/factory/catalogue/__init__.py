"""The classic sets of dimensionless charts. Each is an ordinary series, in a file beside this one."""

from pathlib import Path

CATALOGUE = {
    "rectangles-two-layers": ("brown",),
    "rectangles-all-faces": ("brown",),
    "rectangles-oblique": ("pink",),
    "circles": ("brown",),
    "rings": ("brown",),
}
"""Book -> the families that it prints."""


def spec_file(book: str) -> Path:
    return Path(__file__).with_name(f"{book}.yaml")
