// The strain plane that balances a load, as in rcchart.mechanics.equilibrium: Newton's method, going downhill
// on the potential. Where a law softens the steps are short, so that they stop in the first valley. That is
// the state which a growing load reaches, and there is one just as long as the load is under the peak.

const EQUILIBRIUM_ROUNDS = 400;
const RUNAWAY = 1e4; // ‰
const SOFTENING_STRIDE = 0.1; // of the strain

// {plane}, with no regard to the strain limits; {} where there is no equilibrium; or {lost}.
function equilibrium(section, load, rate) {
  const target = applied(section.natural, load);
  const atRest = naturalForces(section, [0, 0, 0], rate);
  const close = 1e-9 * (norm(target) + norm(atRest)) + 1e-15;
  if (norm(plus(target, atRest, -1)) <= close) return { plane: [0, 0, 0] };
  let coordinates = [-0.01, 0, 0];
  for (let round = 0; round < EQUILIBRIUM_ROUNDS; round++) {
    const { forces, stiffness } = tangent(section, coordinates, rate);
    const missing = plus(target, forces, -1);
    const plane = combined(coordinates, section.basis);
    if (norm(missing) <= close) return { plane };
    const fails = section.softens ? levelOf(section, plane) > 2 : collapses(section, target, coordinates, rate);
    if (fails || norm(coordinates) > RUNAWAY) return {};
    let step = decomposed(missing, stiffened(stiffness, NEUTRAL / 10));
    if (!(dot(step, missing) > 0)) step = section.softens ? scaled(step, -1) : missing;
    const longest = (section.softens ? SOFTENING_STRIDE : 2) * (norm(coordinates) + 0.5);
    step = scaled(step, Math.min(1, longest / norm(step)));
    const slope = (share) =>
      dot(plus(naturalForces(section, plus(coordinates, step, share), rate), target, -1), step) / dot(missing, step);
    const atEnd = slope(1);
    coordinates = plus(coordinates, step, atEnd > 0 ? findRoot(slope, [0, 1], [-1, atEnd], 0.1, 1e-9) : 1);
  }
  return { lost: true };
}

// Whether the load does more work on this mechanism than the fully plastic section can take up.
function collapses(section, target, coordinates, rate) {
  const mechanism = unit(coordinates);
  const plastic = naturalForces(section, scaled(mechanism, 1e4 * RUNAWAY), rate);
  return dot(plus(target, plastic, -1), mechanism) > 1e-7;
}
