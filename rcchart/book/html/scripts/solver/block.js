// The stress block follows the neutral axis and is weaker where it narrows, as in rcchart.mechanics.block.

const [BLOCK_SKIN, NARROW_SKIN] = [0.2, 0.9];
const [BLOCK_EDGE, NARROW_EDGE] = [0.02, 0.45];

function asTheLawSees(part, parts, plane) {
  const { narrowing, shortening, pieces } = part.law;
  if (narrowing === null) return { plane, factor: 1 };
  const concretes = parts.filter((one) => one.concrete);
  const [least, greatest] = extremes(concretes.flatMap((one) => strainRange(one.hull, plane)));
  const scale = shortening / Math.max(-least, 1e-12);
  const own = scaled(plane, scale);
  if (narrowing === 1) return { plane: own, factor: 1 };
  const block = shortening + pieces[0].high;
  const depth = Math.min((greatest - least) * scale, block);
  const area = (share) => concretes.reduce((sum, one) => sum + areaBelow(one, own, depth * share - shortening), 0);
  const span = (share) => spanBelow(concretes, own, depth * share - shortening);
  const narrows = Math.max(
    (1 - area(BLOCK_SKIN) / Math.max(BLOCK_SKIN * area(1), TINY)) / (1 - NARROW_SKIN),
    (NARROW_SKIN - span(BLOCK_EDGE) / Math.max(span(1), TINY)) / (NARROW_SKIN - NARROW_EDGE),
  );
  return { plane: own, factor: 1 - ((1 - narrowing) * clamp(narrows, 0, 1) * depth) / block };
}

// From side to side, along the neutral axis, of the area where the plane stays under a strain.
function spanBelow(parts, plane, strain) {
  const curvature = Math.hypot(plane[1], plane[2]);
  if (!curvature) return 0;
  const [ay, az, level] = [plane[1] / curvature, plane[2] / curvature, (strain - plane[0]) / curvature];
  const sides = [];
  for (const { edges, circles } of parts) {
    for (let i = 0; i < edges.length; i += 4) {
      const room = level - ay * edges[i] - az * edges[i + 1];
      const du = ay * edges[i + 2] + az * edges[i + 3];
      const v = ay * edges[i + 1] - az * edges[i];
      if (room >= 0) sides.push(v);
      if (room >= 0 !== room >= du) sides.push(v + ((ay * edges[i + 3] - az * edges[i + 2]) * room) / du);
    }
    for (let i = 0; i < circles.length; i += 4) {
      const squared = circles[i + 2] ** 2 - Math.min(level - ay * circles[i] - az * circles[i + 1], 0) ** 2;
      const v = ay * circles[i + 1] - az * circles[i];
      if (squared >= 0) sides.push(v - Math.sqrt(squared), v + Math.sqrt(squared));
    }
  }
  const [left, right] = extremes(sides);
  return sides.length ? right - left : 0;
}
