// Labels that lie along their curves, in line with each other where there is room, and never touch.

const LABEL_HEIGHT = 13; // pixels
const CELL = 5; // pixels; curves are noted in cells of this size

// In pixels, with a little room at both ends.
function labelWidth(text, bold) {
  const ruler = html("canvas").getContext("2d");
  ruler.font = `${bold ? "bold" : ""} 12px ${getComputedStyle(document.body).fontFamily}`;
  const parts = text.replace(/ +/g, " ").split(SUBSCRIPT);
  return parts.reduce((sum, part, k) => sum + ruler.measureText(part).width * (k % 2 ? 0.8 : 1), 5);
}

// On a white patch: a line that showed between the letters could pass for a minus sign.
function drawLabel(text, width, at, turn, colour, bold) {
  return svg(
    "g",
    { class: "label", transform: `translate(${at}) rotate(${(turn * 180) / Math.PI})` },
    svg("rect", { x: -width / 2, y: -5.5, width, height: 11, rx: 3, fill: "#fff" }),
    svgText(text, { y: 4, fill: colour, "font-weight": bold ? 700 : 400 }),
  );
}

// A row of discs that covers a label.
function discsOf([x, y], turn, width) {
  const half = Math.max(width - LABEL_HEIGHT + 2, 0) / 2;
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
    for (const cell of places.map(({ at }) => cellOf(at))) {
      owners.set(cell, (owners.get(cell) ?? stroke) === stroke ? stroke : "many");
    }
    return { stroke, places };
  });
  const [[left, right], [bottom, top]] = frame.box;
  const [originX, originY] = frame.toPixel([0, frame.lens.kind === "n-m chart" ? frame.ranges[1][1] / 4 : 0]);
  const offLine = ([x, y]) =>
    Math.abs(Math.atan2((originY - y) / (bottom - top), (x - originX) / (right - left)) - 0.8);
  return labelled.flatMap(({ stroke, places }) => {
    let best = { cost: Infinity };
    for (const [rank, text] of [stroke.label, stroke.brief].filter(Boolean).entries()) {
      const width = labelWidth(text, stroke.bold);
      for (const { at, turn } of places) {
        let cost = offLine(at) + 2 * rank;
        if (cost >= best.cost) continue;
        const discs = discsOf(at, turn, width);
        if (!discs.every((disc) => withinFrame(frame, disc, 6)) || touches(discs, taken)) continue;
        const edges = discs.flatMap(([x, y]) => [[x - 4, y], [x + 4, y], [x, y - 4], [x, y + 4]]);
        cost += 0.25 * edges.filter((one) => (owners.get(cellOf(one)) ?? stroke) !== stroke).length;
        if (cost < best.cost) best = { cost, at, turn, text, width, discs };
      }
    }
    if (!best.discs) return [];
    taken.push(...best.discs);
    return [drawLabel(best.text, best.width, best.at, best.turn, stroke.pen.colour, stroke.bold)];
  });
}

// Dots and names. A name goes where it has room; a mark with no dot has its name right at the place.
function markLabels(frame, marks, taken) {
  taken.push(...marks.filter(({ fill }) => fill).map(({ at }) => frame.toPixel(at)));
  return marks.map(({ at, fill, name, label }) => {
    const [x, y] = frame.toPixel(at);
    const text = label ?? ([...name].length > 30 ? `${[...name].slice(0, 29).join("")}…` : name);
    const width = labelWidth(text, true);
    const aside = width / 2 + 9;
    const offsets = [[aside, 0], [-aside, 0], [0, -14], [0, 14], [aside, -14], [-aside, -14]];
    if (!fill) offsets.unshift([0, 0]);
    const place = offsets.map(([dx, dy]) => [x + dx, y + dy]).find((centre) => {
      const discs = discsOf(centre, 0, width);
      return text && discs.every((disc) => withinFrame(frame, disc, 4)) && !touches(discs, taken);
    });
    const group = svg("g", { class: "mark" }, fill ? drawDot([x, y], fill) : []);
    if (place) {
      taken.push(...discsOf(place, 0, width));
      group.append(drawLabel(text, width, place, 0, "#000", true));
    }
    return group;
  });
}
