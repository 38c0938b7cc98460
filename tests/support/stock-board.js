/** A page with a stock JSXGraph board, `board`, and Klein's construction on it as `klein`. */
export const EXAMPLE = new URL('../../docs/examples/jsxgraph.html', import.meta.url).href;

/** Gives that page an empty board, `blank`, in its place. */
export async function clearBoard(page) {
  await page.evaluate(`JXG.JSXGraph.freeBoard(board);
    globalThis.blank = JXG.JSXGraph.initBoard('box', { boundingbox: [-8, 4.5, 8, -4.5], keepAspectRatio: true });
    globalThis.constructOn = crankpinJsxgraph.constructOn; 0`);
  return page;
}

/** In the page: reads each of JSXGraph's own points, and sets it against the solver's. */
export function compareWithSolver([name, step]) {
  const { blank, constructOn } = globalThis;
  const before = blank.objectsList.length;
  const drawn = constructOn(blank, name);
  const [wrong, atInfinity] = [[], []];
  let compared = 0;
  for (let angle = 0; angle <= 360; angle += step) {
    drawn.angle = angle;
    for (const { name: title, figure, solved, tolerance } of drawn.checks) {
      const { points, origin, unit } = drawn.figures[figure];
      const point = points[title];
      if (!point || !solved) continue;
      compared++;
      const [x, y] = [(point.X() - origin[0]) / unit, (point.Y() - origin[1]) / unit];
      const isFar = point.Z() === 0 || Math.hypot(x, y) > 1e11;
      if (isFar) atInfinity.push(`${title} at ${angle}`);
      const agrees = isFar
        ? Math.hypot(...solved) > 1e11
        : Math.hypot(x - solved[0], y - solved[1]) <= tolerance;
      if (!agrees) wrong.push(`${figure} ${title} at ${angle}`);
    }
  }
  drawn.remove();
  return { compared, wrong, atInfinity, left: blank.objectsList.length - before };
}
