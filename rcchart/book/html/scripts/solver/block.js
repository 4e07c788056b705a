// The stress block follows the neutral axis and is weaker where it narrows, as in rcchart.mechanics.block.

const [BLOCK_SKIN, NARROW_SKIN] = [0.2, 0.9];
const [BLOCK_EDGE, NARROW_EDGE] = [0.04, 0.6];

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
  const [edge, skin, whole] = [BLOCK_EDGE, BLOCK_SKIN, 1].map((share) =>
    concretes.reduce((sum, one) => sum + areaBelow(one.filled, own, depth * share - shortening) / share, TINY),
  );
  const narrows = Math.max((1 - skin / whole) / (1 - NARROW_SKIN), (1 - edge / skin) / (1 - NARROW_EDGE));
  return { plane: own, factor: 1 - ((1 - narrowing) * clamp(narrows, 0, 1) * depth) / block };
}
