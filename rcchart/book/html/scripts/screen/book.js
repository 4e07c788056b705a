// Choosing a chart and showing it.

function openBook(book) {
  const words = wordsOf(book);
  const show = () => {
    const page = book.pages[byId("pages").selectedIndex];
    const paths = page.strokes.map(({ moves }) => {
      const at = [0, 0];
      return Array.from({ length: moves.length / 2 }, (_, i) => at.map((_, k) => (at[k] += moves[2 * i + k]) * page.step[k]));
    });
    const frame = frameOf(page.lens, paths.flat(), byId("chart").clientWidth, byId("chart").clientHeight);
    const curves = paths.map((path, k) => penPath([path.map(frame.toPixel)], page.strokes[k].pen));
    byId("chart").replaceChildren(svg("svg", {}, drawGrid(frame), drawScales(frame, words), curves));
  };
  byId("pages").append(...book.pages.map((page) => html("option", {}, plain(`${page.name}: ${page.held}`))));
  byId("pages").onchange = show;
  show();
}
