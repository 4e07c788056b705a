// Labels that lie along their curves, in line with each other where there is room, and never touch.

const LETTER = 6.4; // pixels, about
const LABEL_HEIGHT = 13;
const CELL = 5; // pixels; curves are noted in cells of this size

// A row of discs that covers a label.
function discsOf([x, y], turn, text) {
  const half = Math.max(LETTER * plain(text).length - LABEL_HEIGHT + 4, 0) / 2;
  const count = Math.ceil(half / 3) + 1;
  return Array.from({ length: count }, (_, k) => {
    const along = count > 1 ? half * ((2 * k) / (count - 1) - 1) : 0;
    return [x + along * Math.cos(turn), y + along * Math.sin(turn)];
  });
}

function touches(discs, taken) {
  return discs.some(([x, y]) => taken.some(([a, b]) => (x - a) ** 2 + (y - b) ** 2 < LABEL_HEIGHT ** 2));
}

function withinFrame({ box: [[left, right], [bottom, top]] }, [x, y], margin) {
  return x > left + margin && x < right - margin && y > top + margin && y < bottom - margin;
}

// Places a few pixels apart along the paths, each with the slope there.
function stations(paths) {
  return paths.flatMap((path) => path.slice(1).flatMap(([x, y], k) => {
    const [dx, dy] = [x - path[k][0], y - path[k][1]];
    const count = Math.ceil(Math.hypot(dx, dy) / 4);
    const turn = Math.atan(dy / dx);
    return Array.from({ length: count }, (_, i) => ({ at: [x - (dx * i) / count, y - (dy * i) / count], turn }));
  }));
}

// `strokes` have their paths in pixels. `taken` lists the discs that are in use, and grows.
function curveLabels(frame, strokes, taken) {
  const cellOf = ([x, y]) => Math.round(x / CELL) + 4096 * Math.round(y / CELL);
  const owners = new Map();
  const labelled = strokes.filter((stroke) => stroke.label).map((stroke) => {
    const places = stations(stroke.paths).filter(({ at }) => withinFrame(frame, at, 6));
    for (const { at } of places) owners.set(cellOf(at), (owners.get(cellOf(at)) ?? stroke) === stroke ? stroke : "many");
    return { stroke, places };
  });
  const [[left, right], [bottom, top]] = frame.box;
  const [originX, originY] = frame.toPixel([0, frame.lens.kind === "n-m chart" ? frame.ranges[1][1] / 4 : 0]);
  const offLine = ([x, y]) => Math.abs(Math.atan2((originY - y) / (bottom - top), (x - originX) / (right - left)) - 0.8);
  return labelled.flatMap(({ stroke, places }) => {
    let best = { cost: Infinity };
    for (const [rank, text] of [stroke.label, stroke.brief].filter(Boolean).entries()) {
      for (const { at, turn } of places) {
        let cost = offLine(at) + 2 * rank;
        if (cost >= best.cost) continue;
        const discs = discsOf(at, turn, text);
        if (!discs.every((disc) => withinFrame(frame, disc, 6)) || touches(discs, taken)) continue;
        const covered = discs.flatMap(([x, y]) => [[x - 4, y], [x + 4, y], [x, y - 4], [x, y + 4]]).map((one) => owners.get(cellOf(one)));
        cost += 0.25 * covered.filter((owner) => owner && owner !== stroke).length;
        if (cost < best.cost) best = { cost, at, turn, text, discs };
      }
    }
    if (!best.discs) return [];
    taken.push(...best.discs);
    const transform = `translate(${best.at}) rotate(${(best.turn * 180) / Math.PI})`;
    const style = `fill: ${stroke.pen.colour}; font-weight: ${stroke.bold ? 700 : 400}`;
    return [svgText(best.text, { class: "label", y: 4, transform, style })];
  });
}

// Dots and names. A name goes where it has room; a mark with no dot has its name right at the place.
function markLabels(frame, marks, taken) {
  taken.push(...marks.filter(({ fill }) => fill).map(({ at }) => frame.toPixel(at)));
  return marks.map(({ at, fill, name, label }) => {
    const [x, y] = frame.toPixel(at);
    const text = label ?? ([...name].length > 30 ? `${[...name].slice(0, 29).join("")}…` : name);
    const aside = (LETTER * text.length) / 2 + 10;
    const offsets = [...(fill ? [] : [[0, 0]]), [aside, 0], [-aside, 0], [0, -14], [0, 14], [aside, -14], [-aside, -14]];
    const place = offsets.map(([dx, dy]) => [x + dx, y + dy]).find((centre) => {
      const discs = discsOf(centre, 0, text);
      return text && discs.every((disc) => withinFrame(frame, disc, 4)) && !touches(discs, taken);
    });
    const group = svg("g", { class: "mark" }, fill ? svg("circle", { cx: x, cy: y, r: 4, fill, stroke: "#000" }) : []);
    if (place) {
      taken.push(...discsOf(place, 0, text));
      group.append(svgText(text, { class: "label", x: place[0], y: place[1] + 4, "font-weight": 600 }));
    }
    return group;
  });
}
