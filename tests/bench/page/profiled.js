// Our side of each measurement alone, with no baseline and nothing watching it.

import { Drag } from './drag.js';
import { mountFigure } from './figure.js';
import { ENGINE } from './givens.js';
import { ourSides, timeSweep } from './headless.js';
import { mountAndRemove } from './mounts.js';
import { findShaft } from './paths.js';
import { toRepeat } from './repeating.js';
import { DRAGS } from './side-by-side.js';

async function ourDrag(name) {
  const figure = await mountFigure('inertia', ENGINE);
  const drag = new Drag(figure, DRAGS[name].path(figure, await findShaft(figure)));
  await drag.press();
  return () => drag.move();
}

function sweep(side) {
  const makeTurn = ourSides()[side];
  return () => timeSweep(makeTurn, 5);
}

const WORK = new Map([
  ...Object.keys(DRAGS).map((name) => [name, () => ourDrag(name)]),
  ['headless', () => sweep('ours')],
  ['headlessChecked', () => sweep('checked')],
  ['memory', () => () => mountAndRemove(5)],
]);

export async function prepare(name) {
  if (!WORK.has(name)) {
    throw new Error(
      `There is no profile called "${name}". Use ${[...WORK.keys()].join(', ')}, or a sheet and a grip.`,
    );
  }
  toRepeat(await Promise.resolve(WORK.get(name)()));
}
