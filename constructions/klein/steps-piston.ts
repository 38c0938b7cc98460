import { type Corner, type Draw, type Length, type Point, solved } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import type { LinkageEngine } from '../slider-crank/parameters.ts';
import { unrollPinTravel } from '../slider-crank/steps-curves.ts';
import { type Machine, produceRod } from '../slider-crank/steps-mechanism.ts';

type Piston = Record<'velocity' | 'acceleration', Length>;

/** The curves of the piston's motion, and its two results. */
export function plotPiston(sheet: Draw<LinkageEngine>, { foot, axis }: Corner, piston: Piston) {
  const graph = sheet.figure('curves');
  const measure = measurer(sheet.figure('mechanism'));
  for (const [name, letter, result, symbol, colour] of [
    ['velocity', 'U', 'pistonVelocity', 'u', 'blue'],
    ['acceleration', 'F', 'pistonAcceleration', 'f', 'orange'],
  ] as const) {
    const point = graph.carry(letter, foot, axis, piston[name]);
    // It is held to a length, since a crank at rest leaves the scales of its motion no size.
    graph.means(point, solved(`drawn ${name}`), { from: foot, turn: 90, scale: 'length' });
    graph.trace(point, { name, colour });
    measure(result, piston[name], symbol, `Piston’s ${name}`, name, colour);
  }
  graph.say(
    'Carry the piston’s velocity and acceleration to the base of pin travel, upward when they are toward the crankshaft.',
  );
}

/** K, and the piston's velocity CK, while the crank is steady. */
export function findSteadyVelocity(draw: Draw<LinkageEngine>, machine: Machine) {
  const { C, upright } = machine;
  const K = produceRod(draw, machine);
  draw.mark('length', [C, K], { colour: 'blue' });
  draw.say(
    'Produce the rod to K, over C. CK is the piston’s velocity, on the scale on which CA is the pin’s.',
  );
  return { K, velocity: draw.along(upright, C, K) };
}

/** Inks NC as the piston's acceleration, with the `caption` that found N, and plots it with the velocity. */
export function finishSteady(
  sheet: Draw<LinkageEngine>,
  { C, axis }: Machine,
  { N, velocity, caption }: { N: Point; velocity: Length; caption: string },
): void {
  const draw = sheet.figure('mechanism');
  draw.mark('length', [C, N], { colour: 'orange' });
  draw.say(`${caption} NC is the piston’s acceleration, on the scale on which AC is the pin’s.`);
  const acceleration = draw.along(axis, C, N);
  plotPiston(sheet, unrollPinTravel(sheet.figure('curves')), { velocity, acceleration });
}
