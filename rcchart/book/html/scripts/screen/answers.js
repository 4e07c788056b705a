// What the popup says of a load: {alarms, headline, rows, remarks} and, for the sketch, {section, plane, rate}.

// `point` is where the load lies on the chart, or null.
function answerOf(app, view, load, point) {
  const { say } = app.words;
  const answer = view.state === "sls" ? serviceAnswer(app, view, load) : designAnswer(app, view, load);
  const { alarms, remarks = [], rows = [] } = answer;
  if (!point) alarms.unshift(say("off chart"));
  else if (view.kernel === "checks" ? isPastCurves(view, point) : answer.outside) {
    alarms.unshift(say("outside") + (answer.headline && view.state === "uls" ? ` ${say("beyond")}` : ""));
  }
  return { ...answer, remarks, rows: rows.filter(([, text]) => text) };
}

// Whether no curve is met on the way out from their middle, through the point and beyond.
function isPastCurves({ strokes, lens }, point) {
  const paths = strokes.flatMap((stroke) => stroke.paths);
  const middle = lens.axes.map((axis, k) => {
    const [low, high] = extremes(paths.flat().map((one) => one[k]));
    return axis.fromZero || lens.turns ? 0 : (low + high) / 2;
  });
  // Just off an axis, along which the curves of a folded chart end.
  const way = [point[0] - middle[0] + 1e-9, point[1] - middle[1] + 1e-9, 0];
  const from = ([x, y]) => [x - point[0], y - point[1], 0];
  return !paths.some((path) => path.slice(1).some((end, k) => {
    const [a, b] = [from(path[k]), from(end)];
    const [before, after] = [cross(way, a)[2], cross(way, b)[2]];
    return before > 0 !== after > 0 && dot(way, plus(a, plus(b, a, -1), before / (before - after))) > 0;
  }));
}

function designAnswer(app, view, load) {
  const { book, words } = app;
  const section = app.section(view.section);
  const { rate, plane, refusal } = leastRate(section, load);
  const [alarms, remarks] = [[], view.family === "laws" ? [words.say("own law")] : []];
  if (view.kernel === "load") {
    const { carried, lost } = carrying(section, load, view.rate);
    const values = { rate: words.number(view.rate, 3) };
    if (!lost) (carried ? remarks : alarms).push(words.say(carried ? "inside own" : "outside own", values));
  }
  const outside = view.kernel !== "load" && refusal !== "unsolved" && !(rate <= view.values.at(-1));
  if (refusal) return { outside, alarms: [...alarms, words.say(refusal)] };
  if (!section.installedRate) return { section, rate, alarms, remarks, headline: words.say("carried") };
  const tendons = view.kernel === "tendon_rate";
  if (dropsOut(section, load, rate)) alarms.push(words.say("drops out"));
  remarks.push(words.say("before minimums"), ...(plane ? [] : [words.say("bare")]));
  const installed = carrying(section, load, section.installedRate);
  if (!installed.lost) {
    const steel = steelText(app, section, section.installedRate, tendons).join("; ");
    remarks.push(words.say(installed.carried ? "installed carries" : "installed fails", { steel }));
  }
  const rows = plane ? strainRows(app, section, plane) : [];
  if (plane) rows.push([words.say("domain"), book.domains[domainIndex(section, plane)]]);
  const headline = steelText(app, section, rate, tendons).join("\u2003");
  return { section, plane, rate, outside, alarms, remarks, rows, headline };
}

function serviceAnswer(app, view, load) {
  const { book, words } = app;
  const section = app.section("sls");
  const state = serviceState(book, load, view.rate);
  if (state.refusal) return { outside: state.refusal !== "unsolved", alarms: [words.say(state.refusal)] };
  const measure = (value, unit) =>
    Number.isFinite(value) && `${words.number(Math.abs(value) < 1e-6 ? 0 : value)} ${unit}`;
  const verdict = words.say(state.cracked ? "cracked" : "uncracked");
  const { profiles, main } = materialsOf(section);
  const steel = section.installedRate ? steelText(app, section, view.rate, false).join("; ") : words.say("as built");
  return {
    section,
    plane: state.plane,
    rate: view.rate,
    headline: `${words.say("level")} ${words.number(state.level)}: ${verdict}`,
    outside: state.level > view.values.at(-1),
    alarms: state.yields ? [words.say("yields")] : [],
    remarks: [words.say("with steel", { steel })],
    rows: [
      [symbol("σ_c"), measure(state.sigmaC, "MPa")],
      [symbol("σ_s"), measure(state.sigmaS, "MPa")],
      [symbol("σ_a"), main !== profiles && measure(state.sigmaA, "MPa")],
      [symbol("σ_p"), measure(state.sigmaP, "MPa")],
      [symbol("w_k"), measure(state.width, "mm")],
      [words.say("if cracked"), !state.cracked && measure(state.widthIfCracked, "mm")],
      ...strainRows(app, section, state.plane),
    ],
  };
}

// ω, and its area. Nobody orders steel in m².
function steelText({ book, words }, section, rate, tendons) {
  const [unit, perSquareMetre, decimals] = book.units === "mm" ? ["mm²", 1e6, 0] : ["cm²", 1e4, 2];
  const area = words.fixed(rate * section.areaPerRate * perSquareMetre, decimals);
  const texts = [`${tendons ? "ω_p" : "ω"} = ${words.fixed(rate, rate && rate < 0.1 ? 4 : 3)}`];
  if (book.physical) texts.push(`${tendons ? "A_p" : "A_s"} = ${area} ${unit}`);
  return texts.map((text) => symbol(text).replaceAll(" ", "\u00a0"));
}

function strainRows({ book, words }, section, plane) {
  const { epsC, epsS, angle, depth } = strainState(section, plane);
  const shown = (value, text) => Number.isFinite(value) && text;
  return [
    [symbol("ε_c"), `${words.fixed(epsC, 3)} ‰`],
    [symbol("ε_s"), shown(epsS, `${words.fixed(epsS, 3)} ‰`)],
    [words.say("axis"), shown(angle, `${words.fixed(angle, 1)}°`)],
    ["x", book.physical && shown(depth, `${words.number(depth / book.metres)} ${book.units}`)],
  ];
}
