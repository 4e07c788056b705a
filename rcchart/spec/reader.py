"""Reading section specs and settings. Every fault in the input is raised as one `InputError`."""

import os
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rcchart.codes import CODES
from rcchart.errors import Problem
from rcchart.spec.entry import Entry, failure
from rcchart.spec.header import Header, SettingsFile
from rcchart.spec.load_list import read_load_list
from rcchart.spec.resolved import Settings, Spec
from rcchart.spec.rhythm import read_rhythm
from rcchart.spec.search import Search, above
from rcchart.spec.section import read_section


@dataclass(frozen=True)
class Source:
    """One file of config/sections: a lone section, or a series."""

    members: list[Spec]
    variations: list[dict[str, str]]  # for each member, varied key -> label
    title: str
    is_series: bool
    files: list[Path]  # that were read, or that would change the result if they appeared


def read_source(path: str | Path, rhythms: Path | None = None) -> Source:
    path = Path(path)
    search = Search(path.parent, rhythms or above(path.parent) / "rhythms")
    spec = _resolve(Entry.read(path, []), path.stem, search)
    return Source([spec], [{}], spec["title"], False, [path, *search.seen])


def read_spec(path: str | Path) -> Spec:
    return read_source(path).members[0]


def parse_spec(mapping: Mapping[str, Any], name: str = "section", folder: Path = Path(".")) -> Spec:
    return _resolve(Entry(mapping, name, []), name, Search(folder, above(folder) / "rhythms"))


def read_settings(path: str | Path) -> Settings:
    """config/config.yaml, which may be absent or empty."""
    problems: list[Problem] = []
    entry = Entry.read(Path(path), problems) if os.path.exists(path) else Entry(None, str(path), problems)
    settings = entry.check(SettingsFile, {} if entry.value is None else entry.value)
    if problems or settings is None:
        raise failure(problems)
    return Settings(paper=settings.paper, language=settings.language)


def _resolve(root: Entry, name: str, search: Search) -> Spec:
    header = root.salvage(Header)
    if header is None:
        raise failure(root.problems)
    if root["units"].value is None and root["unit"].value is None:
        root.report("is missing", "Add `units: cm`, or mm or m", "units")
    known = "code" in header.model_fields_set or root["code"].value is None
    code = CODES[header.code if known else "custom"]
    drawn = read_section(root, code, header.units, header.origin, header.deduct_bars, search)
    has_tendons = bool(
        drawn and any(item["kind"] == "strand" for item in drawn.section["materials"].values())
    )
    rhythm = read_rhythm(root["rhythm"], search, has_tendons)
    loads = read_load_list(root["loads"], search)
    if root.problems or not (drawn and rhythm and header.units):
        raise failure(root.problems)
    return Spec(
        name=name,
        title=header.title or unicodedata.normalize("NFC", name),
        units=header.units,
        origin=drawn.origin,
        member=header.member,
        dimensionless=header.dimensionless,
        grades=drawn.grades,
        section=drawn.section,
        rhythm=rhythm,
        loads=loads,
        compare_laws=list(dict.fromkeys(header.compare_laws)),
    )
