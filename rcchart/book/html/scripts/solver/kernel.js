// From a strain plane to its resultant, as in rcchart.mechanics.kernel. Units: m, MPa, ‰, kN and kN·m.
// A plane is [ε0, ∂ε/∂y, ∂ε/∂z], tension positive, and a load is [N, My, Mz].

const TINY = 1e-200;
const CIRCLE_POINTS = 10;
const INDICATOR = { pieces: [{ low: -1e30, high: 0, constant: 1 }] };
const GAUSS_RULES = new Map();

// One of the book's sections, joined to the shape that they all share.
function sectionOf(book, key) {
  const own = book.sections[key];
  return { ...book.shape, ...own, parts: book.shape.parts.map((part, k) => ({ ...part, law: own.laws[k] })) };
}

function stressAt({ spans }, strain) {
  let low = 0;
  for (let high = spans.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (strain > spans[middle][1]) low = middle + 1;
    else high = middle;
  }
  const span = spans[low];
  const x = clamp(strain, span[0], span[1]) - span[2];
  return span[3] + x * (span[4] + x * (span[5] + x * span[6]));
}

// The least and greatest strain in a hull, which lists y, z and a radius for each of its places.
function strainRange(hull, plane) {
  const curvature = Math.sqrt(plane[1] * plane[1] + plane[2] * plane[2]);
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < hull.length; i += 3) {
    const rise = plane[1] * hull[i] + plane[2] * hull[i + 1];
    least = Math.min(least, rise - curvature * hull[i + 2]);
    greatest = Math.max(greatest, rise + curvature * hull[i + 2]);
  }
  return [plane[0] + least, plane[0] + greatest];
}

// The resultant as the part that ω leaves alone, and the part for ω = 1.
function splitResultant(section, plane) {
  const seen = section.parts.map((part) => asTheLawSees(part, section.parts, plane));
  let fixed = [0, 0, 0];
  const scalable = [0, 0, 0];
  section.parts.forEach((part, k) => {
    fixed = plus(fixed, integrate(part, part.law, seen[k].plane), seen[k].factor);
  });
  for (const { places, law, bond, prestrain, displaces, scalable: scales } of section.bars) {
    const sums = scales ? scalable : fixed;
    for (let i = 0; i < places.length; i += 3) {
      const y = places[i];
      const z = places[i + 1];
      let stress = stressAt(law, prestrain + bond * (plane[0] + plane[1] * y + plane[2] * z));
      if (displaces !== null) {
        stress -= seen[displaces].factor * stressAt(section.laws[displaces], dot(seen[displaces].plane, [1, y, z]));
      }
      const force = stress * places[i + 2];
      sums[0] += force;
      sums[1] += force * y;
      sums[2] += force * z;
    }
  }
  const actions = (sums, factor) => [-factor * sums[0], -factor * sums[2], factor * sums[1]];
  return { fixed: actions(fixed, 1000), scalable: actions(scalable, 1000 / (section.installedRate || 1)) };
}

function resultant(section, plane, rate) {
  const { fixed, scalable } = splitResultant(section, plane);
  return plus(fixed, scalable, rate);
}

function areaBelow(part, plane, strain) {
  return integrate(part, INDICATOR, [plane[0] - strain, plane[1], plane[2]])[0];
}

// ∫σ (1, y, z) dA in MN and MN·m. It is summed as ∫σ (1, u, v) dA, with u along the strain gradient.
function integrate({ edges, circles }, law, plane) {
  const curvature = Math.sqrt(plane[1] * plane[1] + plane[2] * plane[2]);
  const ay = curvature ? plane[1] / curvature : 0;
  const az = curvature ? plane[2] / curvature : 1;
  const sums = [0, 0, 0];
  for (let i = 0; i < edges.length; i += 4) {
    const u = ay * edges[i] + az * edges[i + 1];
    const v = ay * edges[i + 1] - az * edges[i];
    const du = ay * edges[i + 2] + az * edges[i + 3];
    const dv = ay * edges[i + 3] - az * edges[i + 2];
    addEdge(sums, law, plane[0] + curvature * u, curvature * du || TINY, u, du, v, dv);
  }
  for (let i = 0; i < circles.length; i += 4) {
    const u = ay * circles[i] + az * circles[i + 1];
    const v = ay * circles[i + 1] - az * circles[i];
    const radius = circles[i + 2];
    addCircle(sums, law, plane[0] + curvature * u, curvature * radius + TINY, u, v, radius, circles[i + 3]);
  }
  return [sums[0], ay * sums[1] - az * sums[2], az * sums[1] + ay * sums[2]];
}

function addEdge(sums, law, strain, change, u, du, v, dv) {
  let m0 = 0; // ∫σ tᵏ dt, from low strain to high
  let m1 = 0;
  let m2 = 0;
  for (const piece of law.pieces) {
    const low = clamp((piece.low - strain) / change, 0, 1);
    const high = clamp((piece.high - strain) / change, 0, 1);
    if (low === high) continue;
    const rule = piece.constant === null ? gaussRule(piece.points, piece.graded) : gaussRule(2, false);
    for (let k = 0; k < rule.length; k += 2) {
      const t = low + rule[k] * (high - low);
      const term = (piece.constant ?? stressAt(law, strain + t * change)) * rule[k + 1] * (high - low);
      m0 += term;
      m1 += term * t;
      m2 += term * t * t;
    }
  }
  const weight = change > 0 ? -du : du;
  const force = weight * (v * m0 + dv * m1);
  const moment = weight * (v * m1 + dv * m2);
  sums[0] += force;
  sums[1] += u * force + du * moment;
  sums[2] += (v * force + dv * moment) / 2;
}

// With the fibre at u + radius·sin φ, dA = 2 radius² cos² φ dφ.
function addCircle(sums, law, strain, change, u, v, radius, sign) {
  let force = 0;
  let moment = 0;
  for (const piece of law.pieces) {
    const low = Math.asin(clamp((piece.low - strain) / change, -1, 1));
    const high = Math.asin(clamp((piece.high - strain) / change, -1, 1));
    if (low === high) continue;
    if (piece.constant !== null) {
      force += (piece.constant * (high - low + (Math.sin(2 * high) - Math.sin(2 * low)) / 2)) / 2;
      moment += (piece.constant * (Math.cos(low) ** 3 - Math.cos(high) ** 3)) / 3;
      continue;
    }
    const rule = gaussRule(piece.points + CIRCLE_POINTS, piece.graded);
    for (let k = 0; k < rule.length; k += 2) {
      const sine = Math.sin(low + rule[k] * (high - low));
      const term = stressAt(law, strain + change * sine) * (1 - sine * sine) * rule[k + 1] * (high - low);
      force += term;
      moment += term * sine;
    }
  }
  const scale = 2 * sign * radius * radius;
  sums[0] += scale * force;
  sums[1] += scale * (u * force + radius * moment);
  sums[2] += scale * v * force;
}

// Node, weight, node, weight… on [0, 1]. A graded rule crowds its nodes toward 0.
function gaussRule(points, graded) {
  const key = graded ? -points : points;
  if (!GAUSS_RULES.has(key)) {
    const rule = Array.from({ length: points }, (_, k) => legendreRoot(points, k));
    GAUSS_RULES.set(key, (graded ? rule.map(([node, weight]) => [node * node, 2 * node * weight]) : rule).flat());
  }
  return GAUSS_RULES.get(key);
}

function legendreRoot(degree, k) {
  let x = Math.cos((Math.PI * (k + 0.75)) / (degree + 0.5));
  let slope = 1;
  for (let round = 0; round < 8; round++) {
    let [before, value] = [1, x];
    for (let n = 2; n <= degree; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
    slope = (degree * (x * value - before)) / (x * x - 1);
    x -= value / slope;
  }
  return [(x + 1) / 2, 1 / ((1 - x * x) * slope * slope)];
}
