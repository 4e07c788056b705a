// The steel rates at which a load lies on the ultimate surface, as in rcchart.mechanics.starts and newton.
// The rate enters the equations linearly, so Newton's method only has to turn the direction of the plane.

const GRID_STATES = [10, 20, 16, 8, 6, 16];
const NEAR_TIP = [6 - 0.3 / 16, 6 - 0.05 / 16, 6 - 1e-4]; // a tip's faces come from very slight curvatures
const CLOSE = 1e-9; // natural forces left over at a solution
const STENCIL = 1e-7;
const LONGEST_TURN = 0.3; // radians
const MOST_STARTS = 40; // of each kind
// Axes that no symmetry of a section or a load lines up with.
const SKEW = [[0.267, 0.5, 0.824], [-0.457, -0.687, 0.565], [0.848, -0.527, 0.045]];

// Each is {rate, plane}; the least rate comes first.
function crossings(section, load) {
  const target = applied(section.natural, load);
  // Many planes give each tip. Where the load is at one, the uniform strain is the one to report.
  const tips = [[1, 0, 0], [-1, 0, 0]].filter((tip) => passing(target, ultimateForces(section, tip)).size < CLOSE);
  const nodes = surfaceGrid(section).map((column) => column.map((node) => passing(target, node)));
  const starts = [...tips, ...closest(piercedCells(nodes)), ...closest(hollows(nodes))];
  const rank = ({ rate }) => Math.round(rate * 1e6);
  return starts.map((start) => converge(section, target, start)).filter(Boolean).sort((a, b) => rank(a) - rank(b));
}

function ultimateForces(section, direction) {
  const { fixed, scalable } = splitResultant(section, toUltimate(section, combined(direction, section.basis)));
  return { direction, fixed: applied(section.natural, fixed), scalable: applied(section.natural, scalable) };
}

// The rate at which a plane's forces come nearest to the target, and what is left over there.
function passing(target, { direction, fixed, scalable }) {
  const gap = plus(target, fixed, -1);
  const rate = Math.max(dot(gap, scalable) / (dot(scalable, scalable) + TINY), 0);
  const miss = plus(gap, scalable, -rate);
  const [a, b, c] = applied(SKEW, cross(gap, scalable));
  return { direction, rate, miss, size: norm(miss), signs: (a > 0) | ((b > 0) << 1) | ((c > 0) << 2) };
}

function surfaceGrid(section) {
  const states = [...statesOf(GRID_STATES).slice(1, -1), ...NEAR_TIP];
  const node = (plane) => ultimateForces(section, unit(decomposed(plane, section.basis)));
  section.grid ??= section.angles.map((angle) => states.map(meridian(section, angle)).map(node));
  return section.grid;
}

function closest(starts) {
  return starts.sort((a, b) => a.size - b.size).slice(0, MOST_STARTS).map(({ direction }) => direction);
}

// The middles of the cells in which gap × scalable, zero at a crossing, changes sign in every component.
function piercedCells(nodes) {
  const cells = [];
  nodes.forEach((here, i) => {
    const next = nodes[(i + 1) % nodes.length];
    for (let j = 1; j < here.length; j++) {
      const corners = [here[j], here[j - 1], next[j], next[j - 1]];
      const changes = corners.reduce((bits, { signs }) => bits | (signs ^ here[j].signs), 0);
      if (changes !== 7 || !corners.some(({ rate }) => rate > 0)) continue;
      const sum = (key) => corners.reduce((total, corner) => plus(total, corner[key]), [0, 0, 0]);
      cells.push({ direction: unit(sum("direction")), size: norm(sum("miss")) });
    }
  });
  return cells;
}

// The nodes that come nearer than their neighbours: a load that only grazes a surface pierces no cell.
function hollows(nodes) {
  return nodes.flatMap((here, i) => {
    const [before, next] = [nodes.at(i - 1), nodes[(i + 1) % nodes.length]];
    return here.filter(({ size }, j) => {
      const around = [here[j - 1], here[j + 1], before[j], next[j]].map((one) => one?.size ?? size);
      return size <= Math.min(...around) && size < Math.max(...around);
    });
  });
}

// null where it does not converge.
function converge(section, target, direction) {
  const at = (one) => passing(target, ultimateForces(section, one));
  let [best, step, least] = [direction, [0, 0, 0], Infinity];
  for (let round = 0; round < 40; round++) {
    const trial = unit(plus(best, step));
    const { miss, size, rate } = at(trial);
    if (size < CLOSE) return { rate, plane: toUltimate(section, combined(trial, section.basis)) };
    if (size < least) {
      const sizes = trial.map(Math.abs);
      const first = unit(cross(trial, AXES[sizes.indexOf(Math.min(...sizes))]));
      const tangents = [first, cross(trial, first)];
      const slopes = tangents.map((one) => scaled(plus(at(plus(trial, one, STENCIL)).miss, miss, -1), 1 / STENCIL));
      [best, least, step] = [trial, size, turnToward(miss, slopes, tangents)];
    } else step = scaled(step, 0.35);
    if (!(norm(step) > 1e-11)) break;
  }
  return null;
}

// Least squares with a trace of damping, so that it also works along an edge.
function turnToward(miss, [first, second], tangents) {
  const damping = 1e-12 * (dot(first, first) + dot(second, second)) + 1e-18;
  const [aa, ab, bb] = [dot(first, first) + damping, dot(first, second), dot(second, second) + damping];
  const [ar, br] = [dot(first, miss), dot(second, miss)];
  const turn = plus(scaled(tangents[0], ab * br - bb * ar), tangents[1], ab * ar - aa * br);
  const step = scaled(turn, 1 / (aa * bb - ab * ab));
  return scaled(step, LONGEST_TURN / Math.max(norm(step), LONGEST_TURN));
}
