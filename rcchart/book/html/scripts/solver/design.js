// The least steel that carries a load. Every ω that is given has a converged equilibrium behind it.

const ON_SURFACE = 1e-7; // a load this little past the surface is on it
const LADDER = [0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.4, 2, 3, 5, 8, 13, 25, 50, Infinity];
const JUST_UNDER = 1e-4; // in ω

function hasBlock(section) {
  return section.laws.some((law) => law.narrowing !== null);
}

// {carried, plane} or {lost}. A stress block has only ultimate states, so it has no equilibrium to look for.
function carrying(section, load, rate) {
  if (hasBlock(section)) return enclosing(section, load, rate);
  const { plane, lost } = equilibrium(section, load, rate);
  return lost ? { lost } : { carried: Boolean(plane) && levelOf(section, plane) <= 1 + ON_SURFACE, plane };
}

// {rate, plane}, with no plane where the rate is 0; or {refusal}, the key of a phrase.
//
// With unsymmetric bars more steel can carry less, so a load may be carried in a narrow band of rates only.
// Newton finds such bands. A ladder of rates below its answer catches a crossing that Newton missed, and the
// peak of a softening section.
function leastRate(section, load) {
  const bare = carrying(section, load, 0);
  if (bare.carried) return { rate: 0 };
  if (!section.installedRate) return { refusal: bare.lost ? "unsolved" : "unscalable" };
  const reached = ({ rate, plane }) =>
    rate <= section.greatestRate && !(section.softens && isPastPeak(section, plane, rate));
  const entry = crossings(section, load).find(reached);
  const top = entry ? entry.rate - JUST_UNDER : section.greatestRate;
  let below = { rate: 0, ...bare };
  for (const rung of LADDER) {
    if (below.rate >= top) break;
    const rate = Math.min(rung, top);
    const here = { rate, ...carrying(section, load, rate) };
    if (here.carried) return closeIn(section, load, below, here) ?? entry ?? { refusal: "unsolved" };
    below = here;
  }
  return entry ?? { refusal: below.lost ? "unsolved" : "hopeless" };
}

// Halving. A solve may be lost right at the limit, but the limit must be known from below as well, and its
// plane must balance the load. Otherwise null.
function closeIn(section, load, below, above) {
  let [low, refused] = [below.rate, below.lost ? 0 : below.rate];
  while (above.rate - low > 1e-6 * above.rate + 1e-9) {
    const rate = (low + above.rate) / 2;
    const here = carrying(section, load, rate);
    if (here.carried) above = { rate, ...here };
    else [low, refused] = [rate, here.lost ? refused : rate];
  }
  const { rate, plane } = above;
  const miss = norm(applied(section.natural, plus(resultant(section, plane, rate), load, -1)));
  return rate - refused < 10 * JUST_UNDER && miss < 1e-4 ? { rate, plane } : null;
}

// Whether somewhat more steel than the least fails to carry the load.
function dropsOut(section, load, rate) {
  const more = [0.005, 0.02, 0.05, 0.1, 0.2, 0.5].map((extra) => rate + extra);
  return more.some((one) => one <= section.greatestRate && carrying(section, load, one).carried === false);
}
