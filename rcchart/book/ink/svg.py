"""Shapes as a standalone SVG."""

from collections.abc import Iterable
from html import escape

import numpy as np

from rcchart.book.ink.shapes import Dots, Lines, Shape, Text
from rcchart.book.ink.type import runs

_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


def svg_text(shapes: Iterable[Shape], width: float, height: float) -> str:
    body = "".join(
        _text(shape, height) if isinstance(shape, Text) else _figure(shape, height) for shape in shapes
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}" height="{height:g}" '
        f'viewBox="0 0 {width:g} {height:g}" stroke-linejoin="round" fill-rule="evenodd" '
        f"font-family=\"'Source Sans Pro', sans-serif\">{body}</svg>"
    )


def _figure(shape: Lines | Dots, height: float) -> str:
    style = f'fill="{shape.fill or "none"}"'
    if pen := shape.pen:
        style += f' stroke="{pen.colour}" stroke-width="{pen.width:g}"'
        style += f' stroke-dasharray="{" ".join(map(str, pen.dash))}"' if pen.dash else ""
    if isinstance(shape, Dots):
        discs = zip(shape.centres, np.broadcast_to(shape.radii, len(shape.centres)), strict=True)
        circles = "".join(f'<circle cx="{x:.2f}" cy="{height - y:.2f}" r="{r:.2f}"/>' for (x, y), r in discs)
        return f"<g {style}>{circles}</g>"
    end = "Z" if shape.fill else ""
    outline = "".join("M" + " ".join(f"{x:.2f},{height - y:.2f}" for x, y in p) + end for p in shape.paths)
    return f'<path {style} d="{outline}"/>'


def _text(text: Text, height: float) -> str:
    spans, level = "", 0.0
    for part, size, drop in runs(text.text, text.size):
        spans += f'<tspan font-size="{size:g}" dy="{drop - level:.2f}">{escape(part)}</tspan>'
        level = drop
    return (
        f'<text transform="translate({text.x:.2f} {height - text.y:.2f}) rotate({0 - text.angle:g})" '
        f'text-anchor="{_ANCHORS[text.anchor]}" fill="{text.colour}" '
        f'font-weight="{600 if text.bold else 400}">{spans}</text>'
    )
