// Building the document. Text only ever goes in as text, never as markup.

function byId(id) {
  return document.getElementById(id);
}

function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat()) element.append(child);
  return element;
}

// The nodes of a text whose subscripts are marked.
function rich(text) {
  return text.split(SUBSCRIPT).map((part, k) => (k % 2 ? html("sub", {}, part) : part));
}

function svgText(text, attributes) {
  const spans = text.split(SUBSCRIPT).map((part, k) =>
    svg("tspan", k % 2 ? { dy: 3, "font-size": "80%" } : { dy: k ? -3 : 0 }, part));
  return svg("text", { "text-anchor": "middle", ...attributes }, spans);
}

function pathData(paths, end = "") {
  return paths.map((path) => `M${path.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ")}${end}`).join("");
}

// A pen's sizes are in points.
function penPath(paths, { colour, width, dash }) {
  return svg("path", {
    class: "stroke",
    d: pathData(paths),
    stroke: colour,
    "stroke-width": 1.4 * width,
    "stroke-linecap": dash.length ? "butt" : "round",
    "stroke-dasharray": dash.map((one) => 1.4 * one).join(" ") || "none",
  });
}

function drawDot([cx, cy], fill) {
  return svg("circle", { cx, cy, r: 4, fill, stroke: "#000" });
}
