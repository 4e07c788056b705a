"""The entries of `shape`, read into patches."""

from typing import Annotated

from pydantic import Field

from rcchart.spec.curves import Loop
from rcchart.spec.entry import Entry
from rcchart.spec.fields import BY_FORM, LIST, MAPPING, Fault, Text
from rcchart.spec.geometry import Patch
from rcchart.spec.layout import Group
from rcchart.spec.materials import Declared
from rcchart.spec.search import Search
from rcchart.spec.shapes import Figure, Polygon

ORIGIN = (0.0, 0.0)


class RegionEntry(Figure):
    """One figure, mesh or drawing. Where regions overlap the later one wins."""

    material: Text | None = Field(None, description="May be left out where only one can be meant.")
    holes: list[Annotated[Annotated[Polygon, LIST] | Annotated[Figure, MAPPING], BY_FORM]] = Field(
        [], max_length=1000, description="Polygons or named shapes, in the section's coordinates."
    )


def read_region(
    entry: Entry, declared: dict[str, Declared], units: str, search: Search
) -> tuple[list[Patch], list[Group]] | None:
    """The patches of one entry, and any bars that are drawn in it. None if it is at fault."""
    if (region := entry.check(RegionEntry)) is None:
        return None
    with entry.reporting():
        outline, *holes = region.outlines(ORIGIN)
        for index, hole in enumerate(region.holes):
            cut = hole.outlines(region.centre(ORIGIN)) if isinstance(hole, Figure) else [Loop(hole)]
            if len(cut) > 1:
                raise Fault("a hole cannot be hollow", "Give the island as a later region", "holes", index)
            holes += cut
        return [Patch(outline, holes, region.material, entry)], []
    return None
