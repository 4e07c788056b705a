"""Answers as text. A record is a row of an answer's `columns`: None stands for what does not exist."""

from collections.abc import Iterable, Mapping, Sequence
from string import Formatter
from typing import Any

from rcchart.spec.resolved import Spec

Record = Mapping[str, Any]
Columns = Mapping[str, Sequence[Any]]

_LOAD = "N = {n_kn:g} kN, My = {my_knm:g} kN·m, Mz = {mz_knm:g} kN·m"
_STRAINS = ("Strains", "εc = {eps_c:.3f} ‰", "εs = {eps_s:.3f} ‰")
_AXIS = ("Neutral axis", "at {na_angle:.1f}°", "x = {x:.4g} {units}")
# A label, then phrases. A phrase is left out where a value in it does not exist, and a line with no phrase too.
_LINES = {
    "design": [
        ("Steel", "ω = {omega:.4f}", "As = {as_cm2:.2f} cm²"),
        (*_STRAINS, "domain {domain}"),
        _AXIS,
        ("Code limits", "As,min = {as_min_cm2:.2f} cm²", "As,max = {as_max_cm2:.2f} cm²"),
        (
            "Min. moments",
            "My = {my_min_knm:.1f} and Mz = {mz_min_knm:.1f} kN·m need As = {as_min_moment_cm2:.2f} cm²",
        ),
        ("Provide", "As = {as_required_cm2:.2f} cm²", "φ {diameter_mm:g} mm"),
    ],
    "check": [
        ("Installed", "ω = {omega:.4f}", "As = {as_cm2:.2f} cm²"),
        ("Utilisation", "{utilisation:.3f}"),
        ("Resistance", "MRd = {m_rd_knm:.1f} kN·m at this N, in the load's direction"),
    ],
    "service": [
        ("Concrete", "σc = {sigma_c:.2f} MPa"),
        ("Steel", "σs = {sigma_s:.1f} MPa", "least {sigma_s_min:.1f} MPa", "structural {sigma_a:.1f} MPa"),
        ("Tendons", "σp = {sigma_p:.1f} MPa"),
        (*_STRAINS, "level {level:.4f}"),
        _AXIS,
        ("Cracks", "{cracking}", "wk = {wk_mm:.3f} mm", "{wk_before:.3f} mm if cracked before"),
    ],
}
_BRIEF = {
    "design": {"omega": ".4f", "as_cm2": ".2f", "as_required_cm2": ".2f", "diameter_mm": "g", "domain": ""},
    "check": {"utilisation": ".3f", "m_rd_knm": ".1f"},
    "service": {"sigma_c": ".2f", "sigma_s": ".1f", "level": ".4f", "wk_mm": ".3f"},
}
_GOVERNS = {
    "design": ("as_required_cm2", "as_cm2"),
    "check": ("utilisation",),
    "service": ("wk_mm", "level"),
}
_NAMED = 10  # rows, in a summary


def one_answer(job: str, spec: Spec, record: Record) -> str:
    return "\n".join([f"{spec['title']} ({spec['section']['code']})", *_lines(job, spec["units"], record)])


def many_answers(job: str, names: Sequence[str], columns: Columns) -> str:
    formats = {"n_kn": "g", "my_knm": "g", "mz_knm": "g", **_BRIEF[job], "status": ""}
    return grid({"row": names, **columns}, {"row": "", **formats})


def grid(columns: Columns, formats: Mapping[str, str]) -> str:
    texts = []
    for key, form in formats.items():
        cells = [key, *("" if value is None else format(value, form) for value in columns[key])]
        width = max(map(len, cells))
        texts.append([cell.rjust(width) if form else cell.ljust(width) for cell in cells])
    return "\n".join("  ".join(row).rstrip() for row in zip(*texts, strict=True))


def governing_row(job: str, columns: Columns) -> int | None:
    """Of the rows that have an answer: the most steel, the highest utilisation, or the widest crack."""
    keys = [columns[key] for key in _GOVERNS[job]]
    answered = (row for row, value in enumerate(keys[-1]) if value is not None)
    return max(answered, key=lambda row: [key[row] or 0 for key in keys], default=None)


def summary(
    job: str, units: str, names: Sequence[str], states: Sequence[str | None], columns: Columns
) -> str:
    failed = [row for row, status in enumerate(columns["status"]) if status != "ok"]
    lines = [f"{len(names)} loads: {len(names) - len(failed)} ok, {len(failed)} not."]
    lines += [
        f"Row {names[row]}, {columns['status'][row]}: {columns['reason'][row]}" for row in failed[:_NAMED]
    ]
    if len(failed) > _NAMED:
        lines.append(f"And {len(failed) - _NAMED} more.")
    other = "uls" if job == "service" else "sls"
    if other in states:
        lines.append(
            f"Warning: {states.count(other)} rows are marked {other.upper()}, and were solved like the rest."
        )
    if True in columns["governing"]:
        row = columns["governing"].index(True)
        among = " (of those with an answer)" if None in columns[_GOVERNS[job][-1]] else ""
        lines += [
            f"Governing row{among}: {names[row]}",
            *_lines(job, units, {key: values[row] for key, values in columns.items()}),
        ]
    return "\n".join(lines)


def _lines(job: str, units: str, record: Record) -> Iterable[str]:
    values = {**record, "units": units}
    if job == "service" and record["status"] == "ok":
        values["cracking"] = "cracked" if record["cracked"] else "not cracked"
        values["wk_before"] = None if record["cracked"] else record["wk_if_cracked_mm"] or None
    yield f"{'Load':<14}{_LOAD.format_map(values)}"
    for label, *phrases in _LINES[job]:
        known = [
            one
            for one in phrases
            if all(values.get(key) is not None for _, key, _, _ in Formatter().parse(one) if key)
        ]
        if known:
            yield f"{label:<14}{', '.join(known).format_map(values)}"
    for warning in filter(None, (record.get("warnings") or "").split("; ")):
        yield f"{'Warning':<14}{warning}"
    if record["reason"]:
        yield f"{'Result':<14}{record['status']}: {record['reason']}"
    else:
        yield f"{'Result':<14}" + ("carried, but see the warnings" if record.get("warnings") else "ok")
