// Our side of each measurement alone, with no baseline and nothing watching it.

import { Drag } from './drag.js';
import { mountFigure } from './figure.js';
import { gripsToDrag, sheetsToDrag, takeHold } from './frames.js';
import { ENGINE } from './givens.js';
import { ourSides, timeSweep } from './headless.js';
import { mountAndRemove } from './mounts.js';
import { findShaft } from './paths.js';
import { DRAGS } from './side-by-side.js';
import { nextTask } from './stage.js';

async function ourDrag(name) {
  const figure = await mountFigure('inertia', ENGINE);
  const drag = new Drag(figure, DRAGS[name].path(figure, await findShaft(figure)));
  await drag.press();
  return () => drag.move();
}

async function sheetDrag({ construction, engine }, kind) {
  const figure = await mountFigure(construction, engine);
  const grip = gripsToDrag(figure)[kind];
  if (!grip) throw new Error(`The ${construction} sheet has no ${kind} grip.`);
  const drag = await takeHold(figure, grip);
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
  ...sheetsToDrag().flatMap((sheet) =>
    ['crank', 'other'].map((kind) => [`${sheet.id}:${kind}`, () => sheetDrag(sheet, kind)]),
  ),
]);

let work;

export async function prepare(name) {
  if (!WORK.has(name)) {
    throw new Error(`There is no profile called "${name}". Use ${[...WORK.keys()].join(', ')}.`);
  }
  work = await WORK.get(name)();
}

export async function repeatFor(milliseconds) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end) {
    await work();
    await nextTask();
  }
}
