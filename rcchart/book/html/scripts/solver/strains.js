// What a strain plane means for each material, as in rcchart.mechanics.strains.

// The least and greatest strain in a part or in a group of bars; for tendons with their pre-strain.
function ownStrains(item, plane) {
  if (item.hull) return strainRange(item.hull, plane);
  const strains = triples(item.places).map(([y, z]) => item.prestrain + item.bond * dot(plane, [1, y, z]));
  return extremes(strains);
}

function triples(flat) {
  return Array.from({ length: flat.length / 3 }, (_, k) => flat.slice(3 * k, 3 * k + 3));
}

// Both are NaN where there is no value.
function extremes(values) {
  return values.length ? [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b))) : [NaN, NaN];
}

function strainExtremes(items, plane) {
  return extremes(items.flatMap((item) => ownStrains(item, plane)));
}

function stressExtremes(items, plane) {
  return extremes(items.flatMap((item) => ownStrains(item, plane).map((strain) => stressAt(item.law, strain))));
}

// `main` is what εs and σs speak of: the bars or, where there are none, the structural steel.
function materialsOf(section) {
  const rebars = section.bars.filter((bars) => !bars.tendon);
  const profiles = section.parts.filter((part) => !part.concrete);
  return {
    concretes: section.parts.filter((part) => part.concrete),
    tendons: section.bars.filter((bars) => bars.tendon),
    profiles,
    main: rebars.length ? rebars : profiles,
  };
}

// The neutral axis has its angle in degrees and its depth in m; both are NaN under uniform strain.
function strainState(section, plane) {
  const { concretes, main } = materialsOf(section);
  const [least, greatest] = strainRange(section.hull, plane);
  const bent = greatest - least > 1e-7 * Math.abs(least);
  const angle = (Math.atan2(plane[1], -plane[2]) * 180) / Math.PI;
  return {
    epsC: strainExtremes(concretes, plane)[0],
    epsS: strainExtremes(main, plane)[1],
    angle: bent ? (angle < -179.95 ? 180 : angle) : NaN,
    depth: bent ? -least / Math.hypot(plane[1], plane[2]) : NaN,
  };
}
