// Between loads and the coordinates of a chart, as in rcchart.book.views.lens.

const SAME_LOAD = 0.002; // in ν: a load this near a chart's N is marked on it
const SAME_DIRECTION = 0.001; // in μ, off the plane of a brown chart

function project(lens, load) {
  return lens.weights.map((row) => dot(row, load) / (lens.kind === "e-chart" ? load[0] : 1));
}

// Where a load is looked up, on a chart that leaves out what symmetry makes redundant.
function locate(lens, load) {
  const point = project(lens, load);
  const sign = lens.turns && point[0] < 0 ? -1 : 1;
  return point.map((value, k) => (lens.axes[k].fromZero ? Math.abs(value) : sign * value));
}

// The load at a point. `n` is the axial load of an m-chart or an e-chart.
function loadAt(lens, [x, y], n) {
  const [across, up] = lens.weights.map((row) => scaled(row, 1 / dot(row, row)));
  const load = plus(scaled(across, x), up, y);
  if (lens.kind === "n-m chart") return load;
  return plus([n, 0, 0], load, lens.kind === "e-chart" ? n : 1);
}

// Whether a load lies in the plane of a chart, whose `load` is its N.
function liesOn({ lens, load: n }, load, scales) {
  if (lens.kind === "e-chart" && !load[0]) return false;
  if (lens.kind !== "n-m chart") return Math.abs(load[0] - n) < SAME_LOAD * scales[0];
  const normal = cross(...lens.weights);
  return Math.abs(dot(normal, load)) < SAME_DIRECTION * norm(normal.map((value, k) => value * scales[k]));
}
