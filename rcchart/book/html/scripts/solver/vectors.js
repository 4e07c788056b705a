// Small vectors, as plain arrays of three numbers.

function clamp(value, low, high) {
  return value < low ? low : value > high ? high : value;
}

function dot(a, b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a, b) {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function norm(a) {
  return Math.sqrt(dot(a, a));
}

function scaled(a, factor) {
  return [factor * a[0], factor * a[1], factor * a[2]];
}

// a + factor·b
function plus(a, b, factor = 1) {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

function unit(a) {
  return scaled(a, 1 / (norm(a) || 1));
}

// matrix · column
function applied(rows, column) {
  return [dot(rows[0], column), dot(rows[1], column), dot(rows[2], column)];
}

// row · matrix
function combined(row, rows) {
  return plus(plus(scaled(rows[0], row[0]), rows[1], row[1]), rows[2], row[2]);
}

// The x for which x · matrix = row, by Cramer's rule.
function decomposed(row, [a, b, c]) {
  const duals = [cross(b, c), cross(c, a), cross(a, b)];
  return scaled(applied(duals, row), 1 / dot(a, duals[0]));
}

// The root between two places whose values have opposite signs, by the Illinois method.
function findRoot(valueAt, [a, b], [fa, fb], close, narrow) {
  for (let round = 0; round < 60 && Math.abs(fb) > close && Math.abs(b - a) > narrow; round++) {
    const x = b - (fb * (b - a)) / (fb - fa);
    const fx = valueAt(x);
    if (fx > 0 === fb > 0) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [x, fx];
  }
  return b;
}
