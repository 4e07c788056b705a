// Ultimate strain states, as in rcchart.mechanics.ultimate: the planes of level 1, named by the angle of the
// neutral axis in degrees and a state from 0 (uniform tension) to 6 (uniform compression).

const UNLIMITED = 1e30; // a strain limit that is not one

// The greatest share of a strain limit that the plane uses.
function levelOf(section, plane) {
  const farEdge = strainRange(section.hull, plane)[1];
  let used = 0;
  for (const { hull, shortening, elongation, pivot } of section.limits) {
    const [least, greatest] = strainRange(hull, plane);
    used = Math.max(used, -least / shortening, greatest / elongation);
    if (pivot !== null) used = Math.max(used, -(least + (1 - pivot / shortening) * (farEdge - least)) / pivot);
  }
  return used;
}

function toUltimate(section, plane) {
  return scaled(plane, 1 / levelOf(section, plane));
}

// The resultants of uniform tension and of uniform compression.
function tipsOf(section, rate) {
  return [1, -1].map((sign) => resultant(section, toUltimate(section, [sign, 0, 0]), rate));
}

// The function from a state to its ultimate plane, at one angle.
function meridian(section, angle) {
  const depth = depthPlane(section, (angle * Math.PI) / 180);
  const borders = domainBorders(section, depth);
  return (state) => {
    const k = clamp(Math.floor(state), 0, borders.length - 2);
    const position = borders[k] + (borders[k + 1] - borders[k]) * clamp(state - k, 0, 1);
    const [top, bottom] = [Math.abs(1 - position) - 1, 1 - Math.abs(position)];
    return toUltimate(section, plus([top, 0, 0], depth, bottom - top));
  };
}

// States with so many steps in each domain.
function statesOf(counts) {
  return [...counts.flatMap((count, k) => Array.from({ length: count }, (_, i) => k + i / count)), counts.length];
}

// The place of the plane's domain in the book's list.
function domainIndex(section, plane) {
  const [top, bottom] = strainRange(section.hull, plane);
  const size = Math.abs(top) + Math.abs(bottom);
  const position = (bottom >= 0 ? -top : size - bottom) / size;
  const borders = domainBorders(section, depthPlane(section, Math.atan2(plane[1], -plane[2])));
  return borders.slice(1, -1).filter((border) => position > border).length;
}

// The plane that is 0 at the compressed edge and 1 at the opposite one.
function depthPlane(section, radians) {
  const slope = [0, Math.sin(radians), -Math.cos(radians)];
  const [least, greatest] = strainRange(section.hull, slope);
  return scaled([-least, slope[1], slope[2]], 1 / (greatest - least));
}

// Where the domains meet, as x/h; it goes on to −0.5 at uniform tension and to 1.5 at uniform compression.
function domainBorders(section, depth) {
  const limits = section.limits.map((limit) => ({ limit, range: strainRange(limit.hull, depth) }));
  const crushing = limits.filter(({ limit }) => limit.shortening < UNLIMITED);
  const balanced = (strainOf, floor) => {
    for (const { limit, range: [, bottom] } of limits) {
      const strain = strainOf(limit);
      if (strain === null || strain >= UNLIMITED) continue;
      const depths = crushing.map(({ limit: { shortening }, range: [top] }) =>
        (bottom * shortening + top * strain) / (shortening + strain));
      floor = Math.max(floor, Math.min(...depths));
    }
    return floor;
  };
  const ruptures = balanced((limit) => limit.elongation, 0);
  const stopsYielding = balanced((limit) => limit.yieldStrain, ruptures);
  const stopsStretching = balanced((limit) => (limit.yieldStrain === null ? null : 0), stopsYielding);
  return [-0.5, 0, ruptures, stopsYielding, stopsStretching, 1, 1.5];
}
