"""Numbers in a table's cells, with either decimal mark and with thousands set apart."""

import math
import re

MARKS = {"point": ".", "comma": ","}
SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'"}
)
LARGEST = 1e15


def _numeral(mark: str, other: str) -> str:
    grouped = "|".join(rf"[1-9][0-9]{{0,2}}(?:[{gap}][0-9]{{3}})+" for gap in (other, " ", "'"))
    return rf"[-+]?(?:(?:[0-9]+|{grouped})(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][-+]?[0-9]+)?"


NUMERAL = {".": _numeral(".", ","), ",": _numeral(",", ".")}
READABLE = {mark: re.compile(pattern) for mark, pattern in NUMERAL.items()}
PLAIN = {mark: re.compile(rf"-?[0-9]{{1,15}}(?:[{mark}][0-9]+)?") for mark in NUMERAL}
TWICE = {mark: re.compile(rf"[{mark}][0-9]{{3}}[{mark}]") for mark in NUMERAL}
# These two search many cells at once, one to a line.
AMBIGUOUS = re.compile(r"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$", re.MULTILINE)
SHOWS = {
    mark: re.compile(rf"^(?=.*[.,])(?!{NUMERAL[other]}$){NUMERAL[mark]}$", re.MULTILINE)
    for mark, other in (".,", ",.")
}


def cleaned(text: str) -> str:
    return text.strip() if text.isascii() else text.translate(SIGNS).strip()


def value(text: str, marks: str) -> float:
    """Of a cleaned cell, with the first of these decimal marks that suits it. NaN if none does."""
    if PLAIN[marks[0]].fullmatch(text):
        return float(text.replace(",", "."))
    for mark in marks:
        if READABLE[mark].fullmatch(text):
            number = float(re.sub(rf"[^-+0-9eE{mark}]", "", text).replace(",", "."))
            return number if abs(number) <= LARGEST else math.nan
    return math.nan


def is_number(cell: object) -> bool:
    return not math.isnan(value(cleaned(cell), ".,")) if isinstance(cell, str) else type(cell) in (int, float)
