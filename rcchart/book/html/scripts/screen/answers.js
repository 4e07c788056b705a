// What the popup says of a load: {alarms, headline, rows, remarks} and, for the sketch, {section, plane, rate}.

function answerOf(app, view, load) {
  const answer = view.state === "sls" ? serviceAnswer(app, view, load) : designAnswer(app, view, load);
  const rows = (answer.rows ?? []).filter(([, text]) => text);
  return { alarms: [], remarks: [], ...answer, rows };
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
  } else if (refusal !== "unsolved" && !(rate <= (view.values.at(-1) ?? 0))) {
    alarms.push(words.say("outside") + (refusal ? "" : ` ${words.say("beyond")}`));
  }
  if (refusal) return { alarms: [...alarms, words.say(refusal)] };
  if (!section.installedRate) return { section, rate, remarks, headline: words.say("carried") };
  const tendons = view.kernel === "tendon_rate";
  if (dropsOut(section, load, rate)) alarms.push(words.say("drops out"));
  remarks.push(words.say("before minimums"), ...(plane ? [] : [words.say("bare")]));
  const installed = carrying(section, load, section.installedRate);
  if (!installed.lost) {
    const steel = steelText(app, section, section.installedRate, tendons).join("; ");
    remarks.push(words.say(installed.carried ? "installed carries" : "installed fails", { steel }));
  }
  const rows = plane ? [...strainRows(app, section, plane), [words.say("domain"), book.domains[domainIndex(section, plane)]]] : [];
  return { section, plane, rate, alarms, remarks, rows, headline: steelText(app, section, rate, tendons).join("\u2003") };
}

function serviceAnswer(app, view, load) {
  const { book, words } = app;
  const section = app.section("sls");
  const state = serviceState(book, load, view.rate);
  if (state.refusal) return { alarms: [words.say(state.refusal)] };
  const measure = (value, unit) => Number.isFinite(value) && `${words.number(Math.abs(value) < 1e-6 ? 0 : value)} ${unit}`;
  const { profiles, main } = materialsOf(section);
  const steel = section.installedRate ? steelText(app, section, view.rate, false).join("; ") : words.say("as built");
  const outside = view.kernel === "level" && state.level > view.values.at(-1);
  return {
    section,
    plane: state.plane,
    rate: view.rate,
    headline: `${words.say("level")} ${words.number(state.level)}: ${words.say(state.cracked ? "cracked" : "uncracked")}`,
    alarms: [...(outside ? [words.say("outside")] : []), ...(state.yields ? [words.say("yields")] : [])],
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
  const area = `${tendons ? "A_p" : "A_s"} = ${words.fixed(rate * section.areaPerRate * perSquareMetre, decimals)} ${unit}`;
  const texts = [`${tendons ? "ω_p" : "ω"} = ${words.fixed(rate, rate && rate < 0.1 ? 4 : 3)}`, ...(book.physical ? [area] : [])];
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
