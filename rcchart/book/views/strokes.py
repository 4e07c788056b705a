"""How each curve is drawn and labelled."""

import math
from collections import defaultdict

from rcchart.arrays import Floats
from rcchart.book.ink.shapes import Pen
from rcchart.book.plot.model import Stroke
from rcchart.book.subject import Subject
from rcchart.book.views.model import Panel
from rcchart.book.words import symbols
from rcchart.charts.model import Chart

_LIGHT, _HEAVY = 0.85, 1.6
_DASHES: list[tuple[float, ...]] = [
    (),
    (7, 2.5),
    (1.6, 1.8),
    (8, 2, 1.6, 2),
    (3.5, 2),
    (8, 2, 1.6, 2, 1.6, 2),
]
_CHECKS = {  # width, dashes and label
    "bar_stress": (0.75, _DASHES[0], "σ_s {}"),
    "steel_stress": (0.75, _DASHES[5], "σ_a {}"),
    "concrete_stress": (1.1, _DASHES[1], "σ_c {} f_ck"),
    "crack_width": (_HEAVY, _DASHES[3], "w_k {}"),
    "cracking": (_HEAVY, _DASHES[2], ""),
    "decompression": (_HEAVY, _DASHES[4], ""),
}
_LAW_COLOURS = ("#b71c1c", "#17479e", "#1b6b2a", "#5b2391")
RATE_SYMBOLS = {"omega": "ω", "tendon_rate": "ω_p"}

Legend = list[tuple[Pen | str, str]]


def strokes_of(subject: Subject, panel: Panel, colour: str) -> tuple[list[Stroke], Legend]:
    chart = panel.chart
    pieces: dict[tuple[str, float], list[Floats]] = defaultdict(list)
    for curve in chart.drawn:
        pieces[curve.quantity, curve.value] += panel.lens.trace(curve.points)
    strokes, legend = [], {}
    for (quantity, value), paths in pieces.items():
        if not paths:
            continue
        pen, label, meaning = _style(subject, chart, quantity, value, colour)
        # Pieces of a cut that lie apart each need their label.
        strokes += [Stroke(path, pen, label, bold=pen.width == _HEAVY) for path in paths]
        if meaning:
            legend[meaning] = pen
    return strokes, [(pen, meaning) for meaning, pen in legend.items()]


def value_name(subject: Subject, quantity: str, value: float) -> str:
    """Such as "ω = 0.4" or "ν = 1.2"."""
    if quantity == "load":
        return subject.equal("ν", value / subject.section.force, digits=3)
    return subject.equal(RATE_SYMBOLS.get(quantity, "ω"), value, digits=3)


def other_laws(chart: Chart) -> list[str]:
    return list(dict.fromkeys(curve.quantity for curve in chart.curves if curve.quantity.startswith("law:")))


def _style(subject: Subject, chart: Chart, quantity: str, value: float, colour: str) -> tuple[Pen, str, str]:
    """The curve's pen, its label, and what the legend says of its pen."""
    words = subject.words
    values = list(dict.fromkeys(curve.value for curve in chart.curves if curve.quantity == quantity))
    rank = values.index(value)
    if quantity in _CHECKS:
        width, dash, label = _CHECKS[quantity]
        meaning = words.say(quantity)
        return Pen(colour, width, dash), symbols(label).format(words.number(value)) or meaning, meaning
    if quantity == "load":
        # Curves of different loads cross, so each has its own dashes.
        width = _HEAVY if rank // len(_DASHES) % 2 else 1.0
        pen = Pen(colour, width, _DASHES[rank % len(_DASHES)])
        return pen, value_name(subject, quantity, value), subject.axial(value)
    if quantity.startswith("law:"):
        k = other_laws(chart).index(quantity)
        pen = Pen(_LAW_COLOURS[k % len(_LAW_COLOURS)], 0.9, _DASHES[1 + k % (len(_DASHES) - 1)])
        return pen, "", words.say(quantity.replace(":", " "))
    pen = Pen(colour, _LIGHT if rank % 5 else _HEAVY)
    if quantity == "level":
        return pen, _level_label(subject, value), ""
    label = value_name(subject, quantity, value)
    if quantity == "omega" and not subject.section.installed_rate:
        label = words.say("resistance")
    if other_laws(chart):
        return Pen(colour, 1.0), label, subject.law(subject.section.concretes[0].material)
    if rank % 5 and value != values[-1]:
        decimals = max(len(f"{round(one, 4):g}".partition(".")[2]) for one in values)
        label = words.number(value, decimals)
    return pen, label, ""


def _level_label(subject: Subject, level: float) -> str:
    section, number = subject.section, subject.words.number
    shortening = max(part.law.shortening for part in section.concretes)
    of_bars = [limit.elongation for limit in section.limits[1 + len(section.parts) :]]
    elongation = max(of_bars or [part.law.elongation for part in section.profiles], default=math.inf)
    label = f"{number(level, digits=2)}:  ε_c {number(level * shortening, 2)}"
    return symbols(label + (f"  ε_s {number(level * elongation, 2)}" if math.isfinite(elongation) else ""))
