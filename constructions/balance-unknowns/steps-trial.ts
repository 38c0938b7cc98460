import { type Draw, type Length, type Line, vectorPolygon } from '../../src/api.ts';
import { sidesFor } from '../balancing/steps-polygons.ts';
import type { products } from '../balancing/steps-rotor.ts';
import { startFigure } from '../balancing/steps-views.ts';
import { type Branch, cornerName, named, type Trial } from './method.ts';
import { type Problem, TRIAL_SIZE } from './parameters.ts';
import { closeUnknowns, type Sides } from './steps-closing.ts';

const BY_PARALLELS: Branch = { cut: 1, backward: [] };

/** Finds one unknown in figures of its own, and puts it among the `forces`. `distance` is a mass's from the trial's plane. */
export function drawTrial(
  sheet: Draw<Problem>,
  { plane, tried, growing, couple, force }: Trial,
  branch: Branch,
  forces: Sides,
  distance: (n: number) => Length,
  reckon: ReturnType<typeof products>,
): void {
  const [couples, paper] = ['trialCouple', 'trialForce'].map((name) => startFigure(sheet, name));
  const copy = (): Sides => ({ lines: [...forces.lines], lengths: [...forces.lengths] });
  /** Closes the couples of the `known` masses, and puts the forces that this takes among the sides. */
  const balance = (known: number[], { lines, lengths }: Sides, letter: string) => {
    const name = (n: number) => `${n + 1}, for ${letter}`;
    const sides = lengths.map((moment, n) =>
      moment && [...known, ...couple.byAngle].includes(n)
        ? reckon.coupleOf(name(n), moment, distance(n))
        : undefined,
    );
    const way = force ? BY_PARALLELS : branch;
    const how = closeUnknowns(
      couples,
      { lines, lengths: sides },
      { ...couple, known },
      way,
      letter,
    );
    for (const n of couple.open)
      lengths[n] ??= reckon.divide(`m·r of mass ${name(n)}`, sides[n] as Length, distance(n));
    return how;
  };

  const alone = copy();
  alone.lines[tried] ??= alone.lines[plane];
  alone.lengths[tried] ??= sheet.scale({ label: 'm·r to try', constant: TRIAL_SIZE });
  const how = balance([tried], alone, 'Y');
  const sides = sidesFor(alone.lines as Line[], alone.lengths, growing);
  const { end } = vectorPolygon(paper.draw, cornerName('Y'), paper.foot, sides);
  paper.draw.mark('thin', [paper.foot, end], { label: 'sum', colour: 'ink' });
  const [first, last] = [named([tried]), named([plane])];
  const start = `Neither polygon has just two unknowns, so try ${first} ${force ? 'at any size' : 'at the given angle'}, and take its couple about the plane of ${last}. ${how} Lay off the forces that come of this.`;
  if (!force) {
    forces.lines[tried] = paper.draw.join(end, paper.foot);
    return sheet.say(
      `${start} Opposite their sum is where ${last} would have to be. So in the mirror image, with ${last} at the given angle, ${first} lies that way.`,
    );
  }
  sheet.say(`${start} At any other size, their sum would lie along the same line.`);

  const rest = copy();
  const others = couple.known.filter((n) => n !== tried);
  if (others.length > 0) balance(others, rest, 'X');
  rest.lines[tried] = paper.draw.join(paper.foot, end);
  closeUnknowns(paper, rest, force, branch);
  for (const part of ['lines', 'lengths'] as const) forces[part][plane] = rest[part][plane];
  sheet.say(
    `${others.length > 0 ? 'Balance the other couples in the same way. ' : ''}Lay off the forces that do not depend on ${first}. Close them at X with a parallel to the sum, and the side for ${last}. That gives its ${force.byAngle.length > 0 ? 'angle' : 'size'}.`,
  );
}
