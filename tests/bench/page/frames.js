import { constructions } from '/product.js';
import { Drag } from './drag.js';
import { mountFigure } from './figure.js';
import { RADIANS_PER_DEGREE } from './givens.js';
import { around, CRANK, findShaft, findWay, ROD, toAndFro } from './paths.js';
import { nextTask } from './stage.js';
import { median, percentile } from './statistics.js';

const [WARM_UP, FRAMES] = [20, 100];
/** A slow drag stops after this many milliseconds, once it has the fewest frames worth ranking. */
const [PATIENCE, FEWEST] = [2000, 20];
/** A hundred frames cover a four-stroke cycle. */
const DEGREES_PER_FRAME = 7.3;
const TRACE_ROWS = 7200;

/** A four-stroke pressure trace at every tenth of a degree, with a ripple as a sensor would give. */
function longTrace() {
  const rows = Array.from({ length: TRACE_ROWS }, (_, row) => {
    const angle = (row * 720) / TRACE_ROWS;
    const firing = 55 / (1 + ((angle - 375) / 28) ** 2);
    return [angle, firing + 0.05 * Math.sin(170 * angle * RADIANS_PER_DEGREE)];
  });
  return { unit: 'bar', cycle: 720, rows };
}

/** Every construction with its default engine; and crank effort with each preset and a long trace. */
export function sheetsToDrag() {
  return constructions().flatMap(({ name, presets }) => {
    const sheet = (id, engine) => ({ id, construction: name, engine });
    if (name !== 'crank-effort') return [sheet(name, {})];
    const car = presets.find((preset) => preset.name === 'Car engine').engine;
    return [
      sheet(name, {}),
      ...presets.map((preset) =>
        sheet(`${name}/${preset.name.split(' ')[0].toLowerCase()}`, preset.engine),
      ),
      sheet(`${name}/${TRACE_ROWS}-rows`, { ...car, pressure: longTrace() }),
    ];
  });
}

/** The crank's grip if there is one, and another that changes the engine. */
export const gripsToDrag = ({ labels }) => ({
  crank: labels.find((label) => label === CRANK),
  other: labels.includes(ROD) ? ROD : labels.find((label) => label !== CRANK),
});

export async function takeHold(figure, label) {
  const path =
    label === CRANK
      ? around(await findShaft(figure), figure.spotOf(label), DEGREES_PER_FRAME)
      : await findWay(figure, label).then((way) => toAndFro(figure.spotOf(label), way));
  const drag = new Drag(figure, path);
  await drag.press();
  return drag;
}

/** The times of the frames that changed the drawing, among `count` or as many as there is patience for. */
async function timeFrames(drag, count, fewest) {
  const times = [];
  const end = performance.now() + (PATIENCE * count) / FRAMES;
  while (times.length < count && (times.length < fewest || performance.now() < end)) {
    await nextTask();
    times.push(await drag.moveAndWatch());
  }
  const changed = times.filter((time) => time !== undefined);
  return { changed, idle: times.length - changed.length };
}

export async function frames() {
  const rows = [];
  for (const { id, construction, engine } of sheetsToDrag()) {
    const figure = await mountFigure(construction, engine);
    for (const [kind, grip] of Object.entries(gripsToDrag(figure))) {
      if (!grip) continue;
      const drag = await takeHold(figure, grip);
      await timeFrames(drag, WARM_UP, 3);
      const { changed, idle } = await timeFrames(drag, FRAMES, FEWEST);
      await drag.release();
      // A grip may stop at the limit of its engine for part of the way.
      if (idle > changed.length) throw new Error(`Dragging "${grip}" did not change ${id}.`);
      const times = { median: median(changed), p95: percentile(changed, 0.95) };
      rows.push({ name: `${id}:${kind}`, grip, frames: changed.length, ...times });
    }
    figure.remove();
  }
  return rows;
}
