// Showing an answer, beside its point on a wide screen and under the chart on a narrow one.

function showAnswer(words, asked, { alarms, headline, rows, remarks, section, plane, rate }) {
  const paragraphs = (kind, texts) => texts.map((text) => html("p", { class: kind }, rich(text)));
  const list = rows.flatMap(([name, value]) => [html("dt", {}, rich(name)), html("dd", {}, value)]);
  byId("answer").replaceChildren(
    ...paragraphs("asked", [asked]),
    ...paragraphs("alarm", alarms),
    ...(headline ? [...paragraphs("headline", [headline]), html("dl", {}, list), sketchOf(section, plane, rate, words)] : []),
    ...paragraphs("remark", remarks),
  );
  byId("popup").hidden = false;
  speak([asked, ...alarms, headline ?? "", ...rows.map((row) => row.join(" ")), ...remarks].join("; "));
}

// For screen readers.
function speak(text) {
  byId("spoken").textContent = plain(text);
}

// `point` may be missing, or beyond the frame.
function placePopup(frame, point) {
  const popup = byId("popup");
  popup.style.left = popup.style.top = "";
  if (popup.hidden || getComputedStyle(popup).position !== "absolute") return;
  const [x, y] = point && frame.holds(point) ? frame.toPixel(point) : [frame.width, 0];
  const [width, height, gap] = [popup.offsetWidth, popup.offsetHeight, 24];
  const left = x + gap + width <= frame.width ? x + gap : x - gap - width;
  const over = y > frame.height / 2 ? y - gap - height : y + gap;
  popup.style.left = `${Math.max(left, 0)}px`;
  // With no room on either side it goes above or below, so as not to hide the point.
  popup.style.top = `${clamp(left < 0 ? over : y - height / 2, 0, Math.max(frame.height - height, 0))}px`;
}
