"""Digests of rcchart's own code. Snakemake does not see a change in an imported package."""

import ast
import hashlib
import json
import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from rcchart.factory.job import STAGES

PACKAGE = Path(__file__).parents[1]
BOOK = PACKAGE / "book"  # the one part whose other files (fonts, scripts, styles) end up in results


def digest(value: Any) -> str:
    """Of a plain JSON value."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def file_digest(path: str | Path) -> str | None:
    """None where no file can be read."""
    try:
        with open(path, "rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def package_digest() -> str:
    return _digest_of(_files_under(PACKAGE))


def task_digest(task: str) -> str:
    return _digest_of(task_files(task))


def task_files(task: str) -> set[Path]:
    """The modules that a task imports, however indirectly, and the data beside them."""
    module, function = task.split(".")
    *packages, stage = _module_files(f"{STAGES}.{module}")
    own = [
        node
        for node in ast.parse(stage.read_bytes()).body
        if not isinstance(node, ast.FunctionDef) or node.name == function or node.name.startswith("_")
    ]
    files, waiting = {stage}, [*packages, *_imports(own, stage)]
    while waiting:
        if (path := waiting.pop()) not in files:
            files.add(path)
            waiting += _imports_of(path)
    return files.union(*(_data_in(path.parent) for path in files if path.is_relative_to(BOOK)))


@cache
def _imports_of(path: Path) -> list[Path]:
    """Less those of a module's `__getattr__`: the lazy API, which no task uses."""
    body = ast.parse(path.read_bytes()).body
    return list(_imports((node for node in body if getattr(node, "name", "") != "__getattr__"), path))


def _imports(nodes: Iterable[ast.AST], path: Path) -> Iterator[Path]:
    for node in nodes:
        if isinstance(node, ast.Import):
            for alias in node.names:
                yield from _module_files(alias.name)
        elif isinstance(node, ast.ImportFrom):
            above = path.relative_to(PACKAGE.parent).parts[: -node.level]  # none in an absolute import
            for alias in node.names:
                yield from _module_files(".".join(filter(None, (*above, node.module, alias.name))))
        elif isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING"):
            yield from _imports(node.orelse, path)
        elif isinstance(node, ast.stmt | ast.ExceptHandler | ast.match_case):
            yield from _imports(ast.iter_child_nodes(node), path)


@cache
def _module_files(name: str) -> list[Path]:
    """The files of rcchart that run when this dotted name is imported, outermost first."""
    parts = name.split(".")
    if parts[0] != PACKAGE.name:
        return []
    stems = [PACKAGE.joinpath(*parts[1:depth]) for depth in range(1, len(parts) + 1)]
    candidates = (path for stem in stems for path in (stem / "__init__.py", stem.with_suffix(".py")))
    return [path for path in candidates if path.is_file()]


@cache
def _data_in(package: Path) -> list[Path]:
    """Its subpackages' data is their own."""
    return [
        path
        for path in _files_under(package)
        if path.suffix != ".py"
        and package == next(up for up in path.parents if (up / "__init__.py").exists())
    ]


def _files_under(folder: Path) -> Iterator[Path]:
    for entry in os.scandir(folder):
        # Bytecode and editors' scratch files come and go.
        if not entry.name.startswith((".", "#", "__pycache__")) and not entry.name.endswith("~"):
            yield from _files_under(Path(entry)) if entry.is_dir() else [Path(entry)]


def _digest_of(files: Iterable[Path]) -> str:
    return digest(dict(map(_named_digest, files)))


@cache
def _named_digest(path: Path) -> tuple[str, str | None]:
    """Tasks share most of their modules."""
    return path.relative_to(PACKAGE).as_posix(), file_digest(path)
