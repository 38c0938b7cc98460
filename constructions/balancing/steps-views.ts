import {
  copyAngle,
  type Corner,
  type Draw,
  type Length,
  type Line,
  type Point,
  projectLength,
} from '../../src/api.ts';
import { CYLINDER_HEAD, DOUBLED_RADIUS, THROW, UNDER_SHAFT } from './paper.ts';

/** One figure's instruments, with a level and an upright line through its origin. */
export interface Axes<E> extends Corner {
  draw: Draw<E>;
}

export function startFigure<E>(sheet: Draw<E>, figure: string, origin = 'origin'): Axes<E> {
  const draw = sheet.figure(figure);
  const foot = draw.origin(origin);
  const base = draw.protractor(foot, 0);
  return { draw, foot, base, axis: draw.perpendicular(base, foot) };
}

/** The number and colour by which the nth crank is known on every figure. */
export const inkOf = (n: number) => ({ colour: n, label: String(n + 1) });

/** Inks cranks to these pins, and returns their lines. */
export function inkCranks<E>(
  { draw, foot }: Axes<E>,
  pins: readonly Point[],
  dashed = false,
): Line[] {
  return pins.map((pin, n) => {
    draw.mark('crankEnd', [foot, pin, ...pins.slice(0, n)], { ...inkOf(n), dashed });
    return draw.join(foot, pin);
  });
}

/** The imaginary cranks of the secondary forces, each at twice its crank's angle from `datum`. */
export function doubleCranks<E>(sheet: Draw<E>, cranks: readonly Line[], datum: Line): Line[] {
  const paper = startFigure(sheet, 'doubled');
  const { draw, foot: centre } = paper;
  const radius = draw.scale(DOUBLED_RADIUS);
  draw.mark('circle', [draw.circle(centre, radius)]);
  draw.mark('centreLine', [draw.parallel(datum, centre)]);
  const pins = cranks.map((to, n) => {
    const [onto, title] = [draw.parallel(to, centre), `Double the angle of crank ${n + 1}`];
    if (to === datum) return draw.carry(`pin ${n + 1}`, centre, onto, radius);
    return copyAngle(draw, `pin ${n + 1}`, { centre, from: datum, to, onto, radius, title });
  });
  return inkCranks(paper, pins, true);
}

/** The shaft, and a centre line through each foot. Returns the lines and their tops. */
export function drawCentreLines<E>({ draw, base }: Axes<E>, feet: readonly Point[]) {
  const height = draw.scale(CYLINDER_HEAD);
  draw.mark('shaft', [...feet]);
  return feet.map((foot, n) => {
    const line = draw.perpendicular(base, foot);
    const head = draw.carry(`head ${n + 1}`, foot, line, height);
    draw.mark('label', [head], inkOf(n));
    return { foot, line, head };
  });
}

export type CentreLine = ReturnType<typeof drawCentreLines>[number];

/** Projects each crank from the end view on its cylinder's centre line. */
export function drawThrows<E>(
  { draw }: Axes<E>,
  cylinders: readonly CentreLine[],
  cranks: readonly Line[],
): void {
  const length = draw.scale(THROW);
  cylinders.forEach(({ foot, line: onto }, n) => {
    const pin = projectLength(draw, `pin ${n + 1}`, { foot, line: cranks[n], length, onto });
    const others = cylinders.flatMap((other) => (other.foot === foot ? [] : [other.foot]));
    draw.mark('throw', [foot, pin, length, ...others], { colour: n });
  });
}

/** The plane about which couples are taken, at `position` along the shaft. */
export function drawReferencePlane<E>({ draw, foot, base }: Axes<E>, position: Length) {
  const plane = draw.carry('plane', foot, base, position);
  const { under, over } = draw.offSheet(() => {
    const line = draw.perpendicular(base, plane);
    const end = (name: string, height: number) => draw.carry(name, plane, line, draw.scale(height));
    return { under: end('under plane', UNDER_SHAFT), over: end('over plane', CYLINDER_HEAD) };
  });
  draw.mark('thin', [under, over], { dashed: true, colour: 'ink' });
  draw.mark('label', [under], { label: 'reference plane', colour: 'muted' });
  return { plane, under };
}
