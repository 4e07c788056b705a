// Stresses and cracks under a service load, as in rcchart.answers.service, at the ω of a purple chart.

const AT_LIMIT = 1 + 1e-4;

// {refusal}, the key of a phrase, or the state. What the section lacks is NaN.
function serviceState(book, load, rate) {
  const section = sectionOf(book, "sls");
  const { plane, lost } = equilibrium(section, load, rate);
  if (!plane) return { refusal: lost ? "unsolved" : "no equilibrium" };
  const level = levelOf(section, plane);
  if (level > AT_LIMIT) return { refusal: "past limits" };
  const elastic = equilibrium(sectionOf(book, "uncracked"), load, rate).plane;
  if (!elastic) return { refusal: "unsolved" };
  const { concretes, tendons, profiles, main } = materialsOf(section);
  const cracked = concretes.some((part, k) => ownStrains(part, elastic)[1] > book.service.crackingStrains[k]);
  const { around } = book.service.cracks.find((one) => one.rate === rate);
  const width = around ? crackWidth(concretes, around, plane) : NaN;
  return {
    plane,
    level,
    cracked,
    sigmaC: stressExtremes(concretes, plane)[0],
    sigmaS: stressExtremes(main, plane)[1],
    sigmaA: stressExtremes(profiles, plane)[1],
    sigmaP: stressExtremes(tendons, plane)[1],
    width: width * cracked,
    widthIfCracked: width,
    yields: [...section.bars, ...profiles].some((steel) =>
      ownStrains(steel, plane).some((strain) => Math.abs(strain) > steel.law.yieldStrain)),
  };
}
