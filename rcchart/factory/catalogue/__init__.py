"""The classic sets of dimensionless charts. Each is an ordinary series, in a file beside this one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rcchart.spec.reader import Source


@dataclass(frozen=True)
class ChartSet:
    family: str  # the one that it prints
    portuguese: str  # its title


CATALOGUE = {
    "rectangles-two-layers": ChartSet("brown", "Retângulos, armadura em duas faces"),
    "rectangles-all-faces": ChartSet("brown", "Retângulos, armadura nas quatro faces"),
    "rectangles-oblique": ChartSet("pink", "Retângulos, flexão composta oblíqua"),
    "circles": ChartSet("brown", "Seções circulares"),
    "rings": ChartSet("brown", "Seções circulares vazadas"),
}


def spec_file(book: str) -> Path:
    return Path(__file__).with_name(f"{book}.yaml")


def worded(book: str, source: Source, language: str) -> Source:
    """In the reader's language, with each member's title saying what its labels are."""
    title, mark = (CATALOGUE[book].portuguese, ",") if language == "pt-BR" else (source.title, ".")
    variations = [{key: text.replace(".", mark) for key, text in own.items()} for own in source.variations]
    members = [spec.copy() for spec in source.members]
    for spec, own in zip(members, variations, strict=True):
        spec["title"] = " · ".join([title, *(f"{key}: {text}" for key, text in own.items())])
    return replace(source, title=title, members=members, variations=variations)
