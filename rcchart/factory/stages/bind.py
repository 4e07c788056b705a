"""Pages to books. Mappings whose order matters come as lists of pairs, as a job file's keys are sorted."""

from pathlib import Path

from rcchart.spec.resolved import Settings, Spec

Families = list[tuple[str, tuple[str, str]]]
"""Each family, with the files of its charts and of its pages."""


def book(output: Path, spec: Spec, settings: Settings, families: Families) -> None:
    from rcchart.book.bind import bind_book

    bind_book(output, spec, settings, _paths(families))


def series(
    output: Path, title: str, members: list[tuple[Spec, list[tuple[str, str]], Families]], settings: Settings
) -> None:
    from rcchart.book.series import bind_series

    chapters = [(spec, dict(variation), _paths(families)) for spec, variation, families in members]
    bind_series(output, title, chapters, settings)


def html(output: Path, spec: Spec, settings: Settings, families: list[tuple[str, str]]) -> None:
    from rcchart.book.html.page import write_html

    write_html(output, spec, settings, {family: Path(charts) for family, charts in families})


def _paths(families: Families) -> dict[str, tuple[Path, Path]]:
    return {family: (Path(charts), Path(pages)) for family, (charts, pages) in families}
