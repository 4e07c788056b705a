// Crack widths in mm, as in rcchart.mechanics.cracks and rcchart.codes.cracking.

const SLIGHT = 1e-12;
const TIE = 100;

function crackWidth(concretes, { rule, concrete, bars, thinnest }, plane) {
  const strained = bars.map((bar) => {
    const strain = Math.max(dot(plane, [1, ...bar.at]), 0);
    return { ...bar, strain, stress: (strain * bar.modulus) / 1000 };
  });
  const widths = { bar: widthsBarByBar, zone: widthsByZone }[rule](strained, concrete, plane, concretes, thinnest);
  return extremes(widths)[1];
}

// Under uniform strain it is taken along z.
function gradientDirection(plane) {
  return unit([0, plane[1], plane[2] + 1e-6 * Math.abs(plane[0]) + SLIGHT]);
}

// NBR 6118. A bar's Acr is its own cell, within a square that is turned with the neutral axis, in tension.
function widthsBarByBar(bars, concrete, plane) {
  const along = gradientDirection(plane);
  return bars.map(({ cell, reach, area, diameter, modulus, eta1, strain, stress }) => {
    const envelope = areaInSquare(cell, reach, strain / (Math.hypot(plane[1], plane[2]) + SLIGHT), along);
    const ratio = area / (envelope + SLIGHT);
    const k = (1000 * diameter * stress) / (12.5 * eta1 * modulus);
    return k * Math.min((3 * stress) / concrete.fct, 4 / ratio + 45);
  });
}

// −∮ v du, with u along the gradient kept between the neutral axis and `reach`, and v within ±`reach`.
function areaInSquare(edges, reach, toAxis, [, ay, az]) {
  let area = 0;
  for (let i = 0; i < edges.length; i += 4) {
    const [y, z, dy, dz] = edges.slice(i, i + 4);
    const [u, du, v, dv] = [ay * y + az * z, ay * dy + az * dz || SLIGHT, ay * z - az * y, ay * dz - az * dy];
    const ends = [u, u + du].map((end) => clamp(end, -Math.min(toAxis, reach), reach));
    const [first, last] = ends.map((end) => v + dv * clamp((end - u) / du, 0, 1));
    const [low, high] = [clamp(first, -reach, reach), clamp(last, -reach, reach)];
    const total = low * (low - first) + ((low + high) / 2) * (high - low) + high * (last - high);
    area -= (ends[1] - ends[0]) * (Math.abs(last - first) < 1e-9 ? low : total / (last - first));
  }
  return area;
}

// EN 1992-1-1, 7.3.4. Ac,eff is the concrete within hc,ef of the most tensioned fibre.
function widthsByZone(bars, concrete, plane, concretes, thinnest) {
  const [least, greatest] = strainExtremes(concretes, plane);
  // In a tie the gradient says little, and the zone lies along the broad face.
  const side = dot(plane, [0, ...thinnest]) + 1e-9 * Math.abs(least) < 0 ? -1 : 1;
  const downward = scaled(gradientDirection(plus(plane, [0, ...thinnest], side * TIE * Math.max(least, 0))), -1);
  const [face, farFace] = strainExtremes(concretes, downward);
  const height = farFace - face;
  const inTension = (height * Math.max(greatest, SLIGHT)) / (greatest - least + SLIGHT);
  const depth = (bar) => dot(downward, [1, ...bar.at]) - face;
  const outermost = extremes(bars.map(depth))[0];
  const sum = (term) => bars.reduce((total, bar) => total + term(bar), 0);
  // A bar counts by the share of its diameter that is inside a border.
  const within = (bar, border) => clamp(0.5 + (border - depth(bar)) / bar.diameter, 0, 1);
  const force = (bar) => bar.area * within(bar, Math.max(height / 2, outermost)) * (bar.strain + SLIGHT);
  const zone = Math.min((2.5 * sum((bar) => force(bar) * depth(bar))) / sum(force), inTension / 3, height / 2);
  const area = concretes.reduce((total, part) => total + areaBelow(part, downward, face + zone), 0);
  const share = (bar) => within(bar, Math.max(zone, outermost + bar.diameter / 2));
  const counted = (bar) => bar.area * share(bar);
  const ratio = sum(counted) / (area + SLIGHT);
  const diameter = sum(counted) / sum((bar) => counted(bar) / bar.diameter);
  const k2 = (1 + Math.max(least, 0) / Math.max(greatest, SLIGHT)) / 2;
  const kt = concrete.creep > 0 ? 0.4 : 0.6;
  return bars.map((bar) => {
    const { cover, spacing, eta1, modulus } = bar;
    const stress = clamp(2 - (2 * (depth(bar) - outermost)) / bar.diameter, 0, 1) * bar.stress;
    const close = 3.4 * cover + (0.425 * (eta1 > 2 ? 0.8 : 1.6) * k2 * diameter) / ratio;
    const apart = spacing > 5 * (cover + diameter / 2) ? 1.3 * Math.min(inTension, height) : close;
    const relieved = stress - kt * concrete.fct * (1 / ratio + modulus / concrete.Ec);
    return (1000 * apart * Math.max(relieved, 0.6 * stress)) / modulus;
  });
}
