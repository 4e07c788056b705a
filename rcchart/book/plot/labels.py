"""Placing labels: on their own curves, clear of all other curves and of each other."""

from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Flags, Floats
from rcchart.book.ink.shapes import BLACK, WHITE, Box, Dots, Lines, Pen, Shape, Text, line
from rcchart.book.ink.type import CAP_HEIGHT, width
from rcchart.book.plot.model import Stroke
from rcchart.book.words import LOWER

SIZE = 8.5
_CELL = 1.5  # points; the side of the cells in which curves are looked for
_STRIDE = 5  # samples of a curve between two places that a label may take
_SECOND_LABEL = 420  # points: a longer curve is labelled twice
_AROUND = np.array([[1, 1], [1, -1], [-1, 1], [-1, -1], [1.3, 0], [-1.3, 0], [0, 1.3], [0, -1.3]]) / 1.3


@dataclass(frozen=True, eq=False)
class Board:
    """The frame, and what is already on it."""

    frame: Box
    samples: list[Floats]  # of each curve: x, y and the direction in radians, about a cell apart
    first: Floats  # by cell, the first and the last curve that crosses it, from 1; 0 where there is none
    last: Floats
    taken: list[Floats]  # upright boxes: centre and half sides


def board_of(frame: Box, strokes: list[Stroke]) -> Board:
    """The strokes are in the coordinates of the sheet."""
    samples = [np.concatenate([_sampled(piece) for piece in stroke.pieces]) for stroke in strokes]
    first, last = np.zeros((2, int(frame.right / _CELL) + 2, int(frame.top / _CELL) + 2), dtype=np.int16)
    cells = [(k + 1, tuple((at[:, :2] / _CELL).astype(int).T)) for k, at in enumerate(samples)]
    for owners, order in ((last, cells), (first, cells[::-1])):
        for number, where in order:
            if not strokes[number - 1].guide:
                owners[where] = number
    return Board(frame, samples, first, last, [])


def label_curve(board: Board, k: int, stroke: Stroke, origin: Floats, bearings: Floats) -> list[Shape]:
    """Labels line up near the bearings from the origin. One with no room on its curve gets a leader."""
    samples = board.samples[k]
    places = samples[:: max(_STRIDE if len(samples) > 40 else 1, len(samples) // 150)]
    half = _half_sides(stroke.label, SIZE, stroke.bold)
    turn = (places[:, 2] + np.radians(85)) % np.pi - np.radians(85)
    crossed = _crossed(board, places[:, :2], turn, half, k + 1)
    # A label must not hide a corner, or most of a small curve.
    reach = int(half[0] / _CELL) + 1
    index = np.arange(len(samples))[:: max(_STRIDE if len(samples) > 40 else 1, len(samples) // 150)]
    ends = samples[np.clip([index - reach, index + reach], 0, len(samples) - 1), :2]
    bent = np.abs(np.hypot(*(ends[1] - ends[0]).T) / (2 * reach * _CELL) - 1) > 0.06
    bent |= np.hypot(*(ends.mean(0) - places[:, :2]).T) > 2.5
    small = len(samples) * _CELL < 3.5 * half[0]
    bearing = np.arctan2(*(places[:, :2] - origin).T[::-1])
    shapes: list[Shape] = []
    for wanted in bearings[: 1 + (len(samples) * _CELL > _SECOND_LABEL)]:
        cost = np.abs((bearing - wanted + np.pi) % (2 * np.pi) - np.pi)
        good = _free(board, places[:, :2], turn, half) & (crossed == 0) & ~bent & (not small)
        if shapes:
            good &= cost < 0.5
        if good.any():
            best = np.argmin(np.where(good, cost, np.inf))
            shapes += _write(
                board, places[best, :2], turn[best], stroke.label, stroke.pen.colour, stroke.bold
            )
        elif not shapes:
            return _with_leader(board, k, stroke, places)
    return shapes


def label_place(board: Board, at: Floats, text: str, colour: str = BLACK, far: bool = True) -> list[Shape]:
    """A label beside a place. With `far`, it may move off on a leader to keep clear of the curves."""
    half = _half_sides(text, SIZE, True)
    gaps = np.repeat([4.0, 14, 28, 48, 75] if far else [2.0, 6], len(_AROUND))
    ways = np.resize(_AROUND, (len(gaps), 2))
    centres = at + ways * gaps[:, None] + np.sign(ways) * half
    level = np.zeros(len(gaps))
    cost = gaps + 25 * (_crossed(board, centres, level, half, 0) > 0)
    cost[~_free(board, centres, level, half)] = np.inf
    best = np.argmin(cost)
    if np.isinf(cost[best]):
        return []
    leader = [line([at, at + ways[best] * gaps[best]], Pen(colour, 0.4))] if gaps[best] > 6 else []
    return [*leader, *_write(board, centres[best], 0, text, colour, True)]


def caption(board: Board, corner: Floats, text: str) -> list[Shape]:
    """A boxed caption just inside a corner of the frame."""
    half = _half_sides(text, 11, True) + 4
    centre = corner - np.sign(corner - board.frame.centre) * half
    board.taken.append(np.append(centre, half))
    box = Box(*(centre - half), *(centre + half))
    return [Lines([box.corners], Pen(), WHITE), Text(centre[0], centre[1] - 3.6, text, 11, 0.5, bold=True)]


def _with_leader(board: Board, k: int, stroke: Stroke, places: Floats) -> list[Shape]:
    """The shortest leader from a spot that is this curve's alone to a clear space."""
    places = places[:: len(places) // 14 + 1]
    half = _half_sides(stroke.label, SIZE, stroke.bold)
    shared = _crossed(board, places[:, :2], places[:, 2], np.array([2.0, 2.0]), k + 1) > 0
    gaps = np.array([5.0, 14, 26, 42, 65, 95, 130])
    normals = np.column_stack([-np.sin(places[:, 2]), np.cos(places[:, 2])])
    ways = np.stack([normals, -normals, *np.broadcast_to(_AROUND[:4, None], (4, *normals.shape))])
    tips = (places[:, :2] + gaps[:, None, None, None] * ways).reshape(-1, 2)
    centres = tips + np.tile(np.clip(2.5 * ways, -1, 1).reshape(-1, 2), (len(gaps), 1)) * half
    level = np.zeros(len(tips))
    cost = (gaps[:, None, None] + 3 * np.arange(len(ways))[:, None] + 60 * shared).ravel()
    cost += 1e4 * ~_free(board, centres, level, half)
    likely = np.argsort(cost, kind="stable")[:300]
    cost = cost[likely] + 90 * (_crossed(board, centres[likely], level[likely], half, 0) > 0)
    best = likely[np.argmin(cost)]
    foot, colour = places[best % len(places), :2], stroke.pen.colour
    leader = np.linspace(foot, tips[best], int(np.hypot(*(tips[best] - foot)) / 6) + 2)
    board.taken.extend(np.append(point, [1, 1]) for point in leader)
    return [
        line(leader[[0, -1]], Pen(BLACK, 0.35)),
        Dots(foot[None], 1.2, fill=colour),
        *_write(board, centres[best], 0, stroke.label, colour, stroke.bold),
    ]


def _write(board: Board, centre: Floats, turn: float, text: str, colour: str, bold: bool) -> list[Shape]:
    half = _half_sides(text, SIZE, bold)
    board.taken.append(np.append(centre, _upright(np.array([turn]), half)[0]))
    axes = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
    x, y = centre - axes[1] * (CAP_HEIGHT * SIZE / 2 - 0.5 * (LOWER in text))
    return [
        Lines([centre + Box(*-half, *half).corners @ axes], None, WHITE),
        Text(x, y, text, SIZE, 0.5, bold, colour, float(np.degrees(turn))),
    ]


def _half_sides(text: str, size: float, bold: bool) -> Floats:
    return np.array([width(text, size, bold) / 2 + 1.3, CAP_HEIGHT * size / 2 + 0.9 + 0.5 * (LOWER in text)])


def _upright(turn: Floats, half: Floats) -> Floats:
    """The half sides of the upright boxes around turned labels, with room for ascenders and descenders."""
    cosine, sine = np.abs(np.cos(turn)), np.abs(np.sin(turn))
    long, high = half[0], half[1] + 2
    return np.column_stack([cosine * long + sine * high, sine * long + cosine * high])


def _free(board: Board, centres: Floats, turn: Floats, half: Floats) -> Flags:
    """Whether each label lies in the frame and touches nothing that is placed."""
    reach, frame = _upright(turn, half), board.frame
    inside = (np.abs(centres - frame.centre) + reach < [frame.width / 2, frame.height / 2]).all(1)
    taken = np.reshape(board.taken, (-1, 4))
    apart = [np.abs(centres[:, k, None] - taken[:, k]) > reach[:, k, None] + taken[:, k + 2] for k in (0, 1)]
    return inside & (apart[0] | apart[1]).all(1)


def _crossed(board: Board, centres: Floats, turn: Floats, half: Floats, own: int) -> Floats:
    """For each label, at how many spots on its rim it meets a curve other than its own."""
    along, across = (np.linspace(-h, h, int(2 * h / (0.8 * _CELL)) + 2) for h in half)
    u = np.concatenate([along, along, np.full(len(across), -half[0]), np.full(len(across), half[0]), along])
    v = np.concatenate([np.repeat([-half[1], half[1]], len(along)), across, across, 0 * along])
    cosine, sine = np.cos(turn)[:, None], np.sin(turn)[:, None]
    i = ((centres[:, :1] + u * cosine - v * sine) / _CELL).astype(int)
    j = ((centres[:, 1:] + u * sine + v * cosine) / _CELL).astype(int)
    cells = i * board.first.shape[1] + j
    first, last = board.first.take(cells, mode="clip"), board.last.take(cells, mode="clip")
    return ((first > 0) & ((first != own) | (last != own))).sum(1)


def _sampled(path: Floats) -> Floats:
    distance = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(path, axis=0).T))])
    at = np.arange(0, distance[-1] + _CELL / 2, _CELL)
    x, y = (np.interp([at, at - 6, at + 6], distance, values) for values in path.T)
    return np.column_stack([x[0], y[0], np.arctan2(y[2] - y[1], x[2] - x[1])])
