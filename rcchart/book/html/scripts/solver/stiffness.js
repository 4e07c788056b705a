// Tangent stiffness, as in rcchart.mechanics.stiffness. A plane is `combined(coordinates, section.basis)`, and
// natural forces are the dimensionless loads that do work on those coordinates.

const NEUTRAL = 1e-6; // a stiffness this near zero is a plastic plateau, not a fall
const AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
const PEAK_HALVINGS = 11;

function naturalForces(section, coordinates, rate) {
  return applied(section.natural, resultant(section, combined(coordinates, section.basis), rate));
}

// Row k of the stiffness is the change of the forces with coordinate k.
function tangent(section, coordinates, rate) {
  const step = 1e-7 * (norm(coordinates) + 1e-3);
  const forces = naturalForces(section, coordinates, rate);
  const stiffness = AXES.map((axis) =>
    scaled(plus(naturalForces(section, plus(coordinates, axis, step), rate), forces, -1), 1 / step));
  return { forces, stiffness };
}

function stiffened(stiffness, trace) {
  return stiffness.map((row, k) => plus(row, AXES[k], trace));
}

// Positive or neutral, by Sylvester's test.
function isStable(stiffness) {
  const even = stiffness.map((row, i) => row.map((value, j) => (value + stiffness[j][i]) / 2));
  const [a, b, c] = stiffened(even, NEUTRAL);
  return a[0] > 0 && a[0] * b[1] > a[1] * b[0] && dot(a, cross(b, c)) > 0;
}

// Judged just inside the plane: beyond their limits the laws are level.
function isPastPeak(section, plane, rate) {
  return !isStable(tangent(section, scaled(decomposed(plane, section.basis), 1 - 1e-5), rate).stiffness);
}

// An ultimate plane, scaled back to where a softening section peaks.
function peakPlane(section, plane, rate) {
  if (!isPastPeak(section, plane, rate)) return plane;
  let [low, step] = [0, 1];
  for (let round = 0; round < PEAK_HALVINGS; round++) {
    step /= 2;
    if (!isPastPeak(section, scaled(plane, low + step), rate)) low += step;
  }
  return scaled(plane, low + step / 2);
}
