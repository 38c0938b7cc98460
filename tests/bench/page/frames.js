// Runs in the workbench.

import { Drag } from './drag.js';
import { gripped } from './gripped.js';
import { around, CRANK, findShaft, findWay, toAndFro } from './paths.js';
import { toRepeat } from './repeating.js';
import { median, percentile } from './statistics.js';

const [WARM_UP, FRAMES] = [12, 60];
/** Sixty frames cover a four-stroke cycle. */
const DEGREES_PER_FRAME = 12.1;
/** Milliseconds in which the page takes in a change. */
const SETTLING = 300;

const pause = () => new Promise((resolve) => setTimeout(resolve, SETTLING));

async function open({ construction, engine }) {
  const element = document.querySelector('crankpin-figure');
  element.construction = construction;
  element.replaceEngine(engine);
  await pause();
  return gripped(element);
}

/** The label of a grip for each parameter that has one. The entries of a list count as one, and `travel` sets the angle along a base. */
function kindsOf({ element, labels }) {
  const { grips } = element.session.sheet.setup.plan;
  const kinds = new Map();
  for (const { parameter, label } of grips.filter((grip) => labels.includes(grip.label))) {
    const isTravel = parameter === 'angle' && label !== CRANK;
    const kind = isTravel ? 'travel' : parameter.replaceAll(/\.\d+/g, '');
    if (!kinds.has(kind)) kinds.set(kind, label);
  }
  return kinds;
}

async function takeHold(figure, label) {
  const path =
    label === CRANK
      ? around(await findShaft(figure), figure.spotOf(label), DEGREES_PER_FRAME)
      : await findWay(figure, label).then((way) => toAndFro(figure.spotOf(label), way));
  const drag = new Drag(figure, path);
  await drag.press();
  const held = figure.element.shadowRoot.activeElement?.ariaLabel;
  if (held !== label) throw new Error(`A press on "${label}" took hold of "${held}".`);
  return drag;
}

/** The times of those frames that changed the drawing. A grip may stop at the limit of its engine for part of the way. */
async function timeDrag(figure, label) {
  const drag = await takeHold(figure, label);
  const times = [];
  for (let frame = 0; frame < WARM_UP + FRAMES; frame++)
    times.push(await drag.watch(() => drag.moveAndPaint()));
  await drag.release();
  return times.slice(WARM_UP).filter((time) => time !== undefined);
}

export async function frames(sheets) {
  const rows = [];
  for (const sheet of sheets) {
    for (const [kind, grip] of kindsOf(await open(sheet))) {
      const times = await timeDrag(await open(sheet), grip);
      if (times.length < FRAMES / 4)
        throw new Error(`Dragging "${grip}" did not change ${sheet.id}.`);
      const name = `${sheet.id}:${kind}`;
      rows.push({
        name,
        grip,
        frames: times.length,
        median: median(times),
        p95: percentile(times, 0.95),
      });
    }
  }
  return rows;
}

/** For a profile. */
export async function prepare({ sheet, kind }) {
  const figure = await open(sheet);
  const kinds = kindsOf(figure);
  if (!kinds.has(kind))
    throw new Error(`${sheet.id} has no grip for "${kind}". Use ${[...kinds.keys()].join(', ')}.`);
  const drag = await takeHold(figure, kinds.get(kind));
  toRepeat(() => drag.move());
}
