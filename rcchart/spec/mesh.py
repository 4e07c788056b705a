"""Finite-element meshes of 4-node and 8-node quadrilaterals."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Field

from rcchart.spec import limits
from rcchart.spec.curves import XY, Arc, Loop, Parabola
from rcchart.spec.entry import Entry
from rcchart.spec.fields import BY_FORM, LIST, MAPPING, SCALAR, Fault, FileName, Model, Point, Text, Units
from rcchart.spec.geometry import Patch
from rcchart.spec.search import Search

ORDER = "List the four corners in order round it, then any middle nodes, from the side of the first two"


def _named(nodes: Any) -> Any:
    return {str(name): point for name, point in nodes.items()}


class Element(Model):
    """A quadrilateral."""

    nodes: list[Text] = Field(description="Four corners in order; then, for curved sides, four middle nodes.")
    material: Text | None = None


class Mesh(Model):
    """Nodes and quadrilaterals, written here or in a `file`."""

    file: FileName | None = Field(None, description="YAML or JSON, with `nodes` and `elements`.")
    units: Units | None = Field(None, description="If given, they must be the spec's.")
    material: Text | None = Field(None, description="Of the elements that name none.")
    nodes: (
        Annotated[
            Annotated[list[Point], LIST] | Annotated[dict[str, Point], BeforeValidator(_named), MAPPING],
            BY_FORM,
        ]
        | None
    ) = Field(None, description="Points [y, z]: a mapping from each node's number, or a list.")
    elements: (
        Annotated[
            list[Annotated[Annotated[list[Text], LIST] | Annotated[Element, MAPPING], BY_FORM]],
            Field(min_length=1, max_length=limits.ELEMENTS),
        ]
        | None
    ) = None


MeshEntry = Annotated[Annotated[FileName, SCALAR] | Annotated[Mesh, MAPPING], BY_FORM]


def read_mesh(
    mesh: str | Mesh, entry: Entry, material: str | None, units: str | None, search: Search
) -> list[Patch]:
    """One patch for each element; or none, if the mesh is at fault."""
    known = len(entry.problems)
    mesh = Mesh.model_construct(file=mesh) if isinstance(mesh, str) else mesh
    with entry.reporting():
        _check_units(mesh, units)
        material = mesh.material or material
        if mesh.file is None:
            patches = _patches(mesh, entry, material)
        elif mesh.nodes or mesh.elements:
            raise Fault("has both a file and its own nodes or elements", "Keep one")
        else:
            patches = _from_file(Entry.read(search.file(mesh.file), entry.problems), material, units)
    return patches if len(entry.problems) == known else []


def _from_file(root: Entry, material: str | None, units: str | None) -> list[Patch]:
    if isinstance(root.value, Mapping) and len(root.value) == 1 and root["mesh"].value:
        root = root["mesh"]
    if (mesh := root.check(Mesh)) is None:
        return []
    with root.reporting():
        _check_units(mesh, units)
        if mesh.file:
            raise Fault("a mesh's file cannot name another", "Write the nodes and elements here", "file")
        return _patches(mesh, root, mesh.material or material)
    return []


def _check_units(mesh: Mesh, units: str | None) -> None:
    if units and mesh.units and mesh.units != units:
        raise Fault(f"the mesh is in {mesh.units} and the spec in {units}", "Use the same in both", "units")


def _patches(mesh: Mesh, entry: Entry, material: str | None) -> list[Patch]:
    if not (mesh.nodes and mesh.elements):
        raise Fault(
            "is missing", "A mesh needs `nodes` and `elements`", "elements" if mesh.nodes else "nodes"
        )
    elements = [
        item if isinstance(item, Element) else Element.model_construct(nodes=item) for item in mesh.elements
    ]
    nodes = mesh.nodes if isinstance(mesh.nodes, dict) else _numbered(mesh.nodes, elements)
    patches = []
    for element, place in zip(elements, entry["elements"].items(), strict=True):
        with place.reporting():
            patches.append(Patch(_loop(element.nodes, nodes), [], element.material or material, place))
    _check_sides(patches)
    return patches


def _numbered(points: list[XY], elements: list[Element]) -> dict[str, XY]:
    """A list counts from 0 or from 1, and the elements must show which."""
    used = {name for element in elements for name in element.nodes}
    if ("0" in used) == (str(len(points)) in used):
        what = f"the elements do not show whether these {len(points)} nodes count from 0 or from 1"
        raise Fault(what, "Number them, as {1: [0, 0], 2: [10, 0]}", "nodes")
    return {str(number): point for number, point in enumerate(points, 0 if "0" in used else 1)}


def _loop(names: list[str], nodes: dict[str, XY]) -> Loop:
    if len(names) not in (4, 8):
        raise Fault(f"has {len(names)} nodes", "Give 4 or 8; for a triangle, repeat a corner")
    if absent := [name for name in names if name not in nodes]:
        raise Fault(f"node {absent[0]} is not in `nodes`", "Add it, or mend its number")
    points = [nodes[name] for name in names]
    loop = Loop(points[:4])
    bends: dict[int, Arc | Parabola] = {}
    for side, middle in enumerate(points[4:]):
        start, end = loop.edge(side)
        # Beyond the quarter points a side doubles back: the mark of nodes listed in another order.
        if abs((np.array(middle) - (start + end) / 2) @ (end - start)) > 0.2501 * (end - start) @ (
            end - start
        ):
            raise Fault(f"node {names[side + 4]} is not near the middle of its side", ORDER)
        bends[side] = Parabola(middle)
    return replace(loop, bends=bends)


def _check_sides(patches: list[Patch]) -> None:
    """Elements lie side by side: no side has two of them on the same hand."""
    owners: dict[tuple[XY, XY], Patch] = {}
    for patch in patches:
        assert isinstance(patch.outline, Loop)
        a, b, c, d = corners = patch.outline.vertices
        if (c[0] - a[0]) * (d[1] - b[1]) < (c[1] - a[1]) * (d[0] - b[0]):
            corners = corners[::-1]
        for side in zip(corners, [*corners[1:], corners[0]], strict=True):
            if side[0] != side[1] and (other := owners.setdefault(side, patch)) is not patch:
                patch.entry.report(f"overlaps {other.entry.key}", f"Remove one, or check the nodes. {ORDER}")
                break
