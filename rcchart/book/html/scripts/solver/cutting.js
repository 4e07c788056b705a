// Plane cuts of the surface of one ω, as in rcchart.mechanics.cutting. A grid tells where a curve runs,
// and every point is then moved onto the plane with the kernel.

const SOFTENING_STATES = [3, 6, 5, 4, 2, 8]; // fewer, because each point takes a search for the peak
const MOST_SPLITS = 400;
const CUT_TOLERANCE = 5e-4; // of the curve's size
const LONGEST_CHORD = 0.05; // likewise; an S-shaped arc can pass through the middle of its chord
const REACHES = [0.05, -0.05, 0.3, -0.3, 1.2, -1.2]; // of a chord, at right angles to it

// The curve at an axial load, as short polylines of loads in no order.
function axialCurve(section, n, rate) {
  const { chords, between } = cutOf(section, rate, (point) => point[0] - n, section.softens ? 1e-3 : 1e-6);
  const sizes = [1, 2].map((k) => {
    const [low, high] = extremes(chords.flat().map(({ point }) => point[k]));
    return high - low + 1e-9;
  });
  // A speck is a tip that touches the plane.
  if (!(norm(applied(section.natural, [0, ...sizes])) > 1e-4)) return [];
  const offset = (a, b) => [0, (b.point[1] - a.point[1]) / sizes[0], (b.point[2] - a.point[2]) / sizes[1]];
  // The points after `a`, up to `b`.
  const refined = (a, b, depth) => {
    const length = norm(offset(a, b));
    const middle = depth < 12 && length > 4 * CUT_TOLERANCE && between(a, b);
    if (!middle) return [b.point];
    const nearer = Math.min(norm(offset(a, middle)), norm(offset(middle, b)));
    const gap = norm(cross(offset(a, b), offset(a, middle))) / (2 * nearer + TINY);
    if (gap < CUT_TOLERANCE && length < LONGEST_CHORD && nearer > 0.05 * length) return [middle.point, b.point];
    return [...refined(a, middle, depth + 1), ...refined(middle, b, depth + 1)];
  };
  return chords.map(([a, b]) => [a.point, ...refined(a, b, 0)]);
}

// Whether the surface encloses a load: cut it through the load and its own middle, follow the curve closely
// near the load, and count how often it crosses the way out. It needs no tangent.
// Gives {carried, plane}, with the ultimate plane of the nearest point; or {lost}.
function enclosing(section, load, rate) {
  const [low, high] = tipsOf(section, rate);
  const from = (point) => applied(section.natural, plus(point, load, -1));
  const outward = unit(plus(scaled(from(scaled(plus(low, high), 0.5)), -1), SKEW[0], 1e-6));
  const normal = unit(cross(outward, Math.abs(dot(outward, SKEW[1])) < 0.9 ? SKEW[1] : SKEW[2]));
  const frame = [outward, cross(normal, outward), [0, 0, 0]];
  const { chords, between } = cutOf(section, rate, (point) => dot(normal, from(point)), 1e-9);
  let [carried, nearest, splits] = [false, { distance: Infinity }, 0];
  const follow = (a, b, depth) => {
    const [p, q] = [a, b].map(({ point }) => applied(frame, from(point)));
    const [length, distance] = [norm(plus(q, p, -1)), Math.min(norm(p), norm(q))];
    if (distance < nearest.distance) nearest = { distance, plane: (norm(p) < norm(q) ? a : b).plane };
    const middle = depth < 30 && length > 1e-7 && distance < 1.5 * length && splits++ < MOST_SPLITS && between(a, b);
    if (middle) [[a, middle], [middle, b]].forEach((half) => follow(...half, depth + 1));
    else if (p[1] > 0 !== q[1] > 0 && cross(p, q)[2] / (q[1] - p[1]) > 0) carried = !carried;
  };
  for (const [a, b] of chords) follow(a, b, 0);
  if (nearest.distance < 1e-7) return { carried: true, plane: nearest.plane };
  return splits > MOST_SPLITS ? { lost: true } : { carried, plane: nearest.plane };
}

// The chords of a cut, and a way to find the curve between two of its spots. A spot has a `place` in the
// grid, a `plane`, its resultant `point`, and its `height` over the cut.
function cutOf(section, rate, heightOf, narrow) {
  const { grid, nodeAt } = sheetOf(section, rate);
  const pointOf = ({ fixed, scalable }) => plus(fixed, scalable, rate);
  const heights = grid.map((column) => column.map((node) => heightOf(pointOf(node))));
  const [least, greatest] = extremes(heights.flatMap(extremes));
  const close = 1e-3 * narrow * (greatest - least);
  // A tip that lies in the cut is left on one side of it.
  const offset = 1e-10 * (greatest - least);
  const spot = (place, node = nodeAt(place)) => {
    const point = pointOf(node);
    return { place, plane: node.plane, point, height: heightOf(point) - offset };
  };
  const settle = (a, b) => {
    let last = b;
    const heightAt = (share) => (last = spot(a.place.map((x, k) => x + share * (b.place[k] - x)))).height;
    findRoot(heightAt, [0, 1], [a.height, b.height], close, narrow);
    return last;
  };
  const between = ({ place: [i, j] }, { place: [k, l] }) => {
    const aside = (reach) => spot([(i + k) / 2 + reach * (l - j), (j + l) / 2 - reach * (k - i)]);
    const middle = aside(0);
    if (Math.abs(middle.height) <= close) return middle;
    for (const reach of REACHES) {
      const end = aside(reach);
      if (end.height > 0 !== middle.height > 0) return settle(middle, end);
    }
    return null;
  };
  const above = heights.map((column) => column.map((height) => height - offset > 0));
  return { chords: chordsOf(above, (...ends) => settle(...ends.map(([i, j]) => spot([i, j], grid[i][j])))), between };
}

// The surface, addressed by fractional indices into a grid whose last column repeats its first.
function sheetOf(section, rate) {
  const angles = [...section.angles.filter((_, k) => !section.softens || k % 2 === 0), section.angles[0] + 360];
  const states = statesOf(section.softens ? SOFTENING_STATES : GRID_STATES);
  const at = (values, index) => {
    const k = clamp(Math.floor(index), 0, values.length - 2);
    return values[k] + (values[k + 1] - values[k]) * (index - k);
  };
  const nodeOf = (ultimate) => {
    const plane = section.softens ? peakPlane(section, ultimate, rate) : ultimate;
    return { plane, ...splitResultant(section, plane) };
  };
  // The planes depend on the rate only where a law softens.
  const key = section.softens ? rate : "any";
  section.sheets ??= new Map();
  if (!section.sheets.has(key)) {
    const columns = angles.slice(0, -1).map((angle) => states.map(meridian(section, angle)).map(nodeOf));
    section.sheets.set(key, [...columns, columns[0]]);
  }
  return { grid: section.sheets.get(key), nodeAt: ([i, j]) => nodeOf(meridian(section, at(angles, i))(at(states, j))) };
}

// Marching squares: the pairs of spots at which the cut enters and leaves each cell.
function chordsOf(above, settle) {
  const settled = (di, dj) => above.map((column, i) => column.map((side, j) =>
    (above[i + di]?.[j + dj] ?? side) === side ? null : settle([i, j], [i + di, j + dj])));
  const [alongStates, alongAngles] = [settled(0, 1), settled(1, 0)];
  const chords = [];
  for (let i = 0; i + 1 < above.length; i++) {
    for (let j = 0; j + 1 < above[i].length; j++) {
      const ends = [alongStates[i][j], alongAngles[i][j + 1], alongStates[i + 1][j], alongAngles[i][j]].filter(Boolean);
      while (ends.length) chords.push(ends.splice(0, 2));
    }
  }
  return chords;
}
