"""A plot, drawn into a box of the sheet."""

from dataclasses import dataclass, replace

import numpy as np

from rcchart.arrays import Floats
from rcchart.book.ink.shapes import BLACK, GREY, Box, Dots, Lines, Pen, Shape
from rcchart.book.plot.labels import board_of, caption, label_curve, label_place
from rcchart.book.plot.model import Plot
from rcchart.book.plot.scales import Scale, fitted_scale, grid, rulers
from rcchart.book.words import Words

MARK_RADIUS = 2.4


@dataclass(frozen=True)
class Frame:
    x: Scale
    y: Scale

    @property
    def box(self) -> Box:
        return Box(self.x.start, self.y.start, self.x.end, self.y.end)

    def place(self, points: Floats) -> Floats:
        return np.stack([self.x.place(points[..., 0]), self.y.place(points[..., 1])], axis=-1)


def frame_of(plot: Plot, box: Box) -> Frame:
    """The scales that show every curve and mark, with room in the box for their numbers and titles."""
    points = np.vstack([*(p for stroke in plot.strokes for p in stroke.pieces), *(m.at for m in plot.marks)])
    inner = box.inset(44, 30, 48 if plot.y.twin else 10, 31 if plot.x.twin else 5)
    return Frame(
        fitted_scale(plot.x, points[:, 0], inner.left, inner.right),
        fitted_scale(plot.y, points[:, 1], inner.bottom, inner.top),
    )


def draw_plot(plot: Plot, box: Box, words: Words) -> list[Shape]:
    frame = frame_of(plot, box)
    strokes = [replace(one, pieces=[frame.place(piece) for piece in one.pieces]) for one in plot.strokes]
    shapes = grid(frame.x, frame.y)
    shapes += rulers(plot.x, frame.x, frame.y, 0, words) + rulers(plot.y, frame.y, frame.x, 1, words)
    shapes += [Lines(stroke.pieces, stroke.pen) for stroke in strokes]

    board = board_of(frame.box, strokes)
    for corner, text in zip(frame.box.corners[[2, 3, 0, 1]], plot.corners, strict=False):
        shapes += caption(board, corner, text)
    spots = frame.place(np.reshape([mark.at for mark in plot.marks], (-1, 2)))
    named = [(mark, at) for mark, at in zip(plot.marks, spots, strict=True) if mark.label]
    board.taken.extend(np.append(at, [MARK_RADIUS] * 2) for mark, at in named if mark.fill)
    origin = frame.place(np.zeros(2))
    # Short curves have the fewest places to choose from, so they choose first.
    for k in sorted(range(len(strokes)), key=lambda k: len(board.samples[k])):
        if strokes[k].label:
            bearings = _bearings(plot, frame.box, origin, board.samples[k][0, :2] + board.samples[k][-1, :2])
            shapes += label_curve(board, k, strokes[k], origin, bearings)
    for mark, at in named:
        shapes += label_place(board, at, mark.label, BLACK if mark.fill else GREY, far=bool(mark.fill))
    for fill in dict.fromkeys(mark.fill for mark in plot.marks):
        if fill:
            chosen = [mark.fill == fill for mark in plot.marks]
            shapes.append(Dots(spots[chosen], MARK_RADIUS, Pen(BLACK, 0.8), fill))
    return shapes


def _bearings(plot: Plot, box: Box, origin: Floats, ends: Floats) -> Floats:
    """Two directions from the origin, toward the roomy parts of the frame, along which labels line up."""
    if plot.corners:
        return np.array([np.arctan2(*(np.sign(ends / 2 - origin) * [box.width, box.height])[::-1])])
    if plot.x.from_zero and plot.y.from_zero:
        return np.arctan2([0.4 * box.height, box.height], [box.width, 0.4 * box.width])
    corners = (box.corners - origin) * [1, 0.6]
    farthest = corners[np.argsort(-np.hypot(*corners.T).round(), kind="stable")[:2]]
    return np.arctan2(farthest[:, 1], farthest[:, 0])
