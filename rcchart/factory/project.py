"""What the Snakefile asks for: the books of the working directory, and the inputs of each result."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NoReturn

from rcchart.errors import InputError, Problem
from rcchart.factory.catalogue import CATALOGUE, spec_file
from rcchart.factory.code import package_digest
from rcchart.factory.job import Job
from rcchart.factory.recovery import claim_folder
from rcchart.factory.sources import all_problems, draft_book, draft_settings
from rcchart.factory.store import Draft, Store
from rcchart.spec.resolved import Settings

SECTIONS = Path("config/sections")
RESPELT = str.maketrans("{}\\", "()-")
"""In a result's path, Snakemake would take braces for a wildcard and a backslash for a slash."""


@dataclass(frozen=True)
class Shelf:
    """Some books and the page that lists them."""

    targets: list[str]
    inputs: dict[str, list[str]]


@dataclass(frozen=True)
class Project:
    store: Store
    settings: Settings
    sections: Shelf

    @cached_property
    def catalogue(self) -> Shelf:
        books = {f"catalogue/{name}": spec_file(name) for name in CATALOGUE}
        return _shelf(self.store, self.settings, "catalogue", books)

    def books(self, page: str) -> list[str]:
        """Those that the page "index" or "catalogue" lists."""
        shelf = self.catalogue if page == "catalogue" else self.sections
        if not shelf.targets:
            mend = "Add a spec there, or start a project with `rcchart init DIR`"
            _refuse(Problem(str(SECTIONS.absolute()), "holds no section", mend))
        return shelf.targets

    def inputs(self, pattern: str) -> Callable[[Any], list[str]]:
        """The input function of a rule with this output."""

        def find(wildcards: Any) -> list[str]:
            output = pattern.format(**wildcards)
            if output in self.sections.inputs:
                return self.sections.inputs[output]
            if "/catalogue" in output and output in self.catalogue.inputs:
                return self.catalogue.inputs[output]
            _refuse(Problem(output, "no spec asks for this file", f"Check its name against {SECTIONS}"))

        return find

    def check_cluster_names(self) -> None:
        """Snakemake writes names into a cluster job's script without escaping these marks."""
        books = [book for book in self.sections.targets if book.endswith(".pdf") and set(book) & set("'\",")]
        if books:
            what = "a cluster job cannot be given a name with a comma or a quotation mark"
            _refuse(*(Problem(book, what, f"Rename its file in {SECTIONS}") for book in books))


def open_project(overrides: Mapping[str, Any], is_main_process: bool) -> Project:
    """Plan every section. If any file is at fault, list all the faults and exit with status 2."""
    store = Store(package_digest(), alone=is_main_process and claim_folder(), trusting=not is_main_process)
    paths = sorted(
        path
        for path in SECTIONS.glob("[!.]*")
        if path.suffix.lower() in (".yaml", ".yml") and not path.is_dir()
    )
    try:
        settings = store.plan("settings", repr(overrides), partial(draft_settings, overrides)).summary
        return Project(store, settings, _shelf(store, settings, "index", _named(paths)))
    except InputError as error:
        _refuse(*all_problems(paths), *error.problems)


def _named(paths: list[Path]) -> dict[str, Path]:
    named: dict[str, Path] = {}
    for path in paths:
        name = path.stem.translate(RESPELT)
        if named.setdefault(name, path) != path:
            raise InputError(Problem(str(path), f"has the same name as {named[name].name}", "Rename one"))
    return named


def _shelf(store: Store, settings: Settings, page: str, books: Mapping[str, Path]) -> Shelf:
    plans = [
        store.plan(f"book {name}", [str(path), settings], partial(draft_book, name, path, settings))
        for name, path in books.items()
    ]
    targets = [output for plan in plans for output in plan.inputs if output.startswith("results/books/")]
    listed = {"page": page, "cards": [plan.summary for plan in plans], "language": settings["language"]}
    plans.append(
        store.plan(page, listed, lambda: Draft([Job("index.cards", f"results/{page}.html", listed)]))
    )
    return Shelf(targets, {output: inputs for plan in plans for output, inputs in plan.inputs.items()})


def _refuse(*problems: Problem) -> NoReturn:
    """Snakemake would bury an exception's message in a traceback."""
    print(InputError(*dict.fromkeys(problems)), file=sys.stderr)
    raise SystemExit(2)
