import { sweep } from '../../src/index.ts';

const m = (length) => `${length} m`;

export const pivot = (name, x, y) => ({ name, kind: 'pivot', x: m(x), y: m(y) });
export const crank = (name, from, length) => ({ name, kind: 'crank', from, length: m(length) });
export const pin = (name, from, length, to, toLength, side = 'left') => ({
  name,
  kind: 'pin',
  from,
  length: m(length),
  to,
  toLength: m(toLength),
  side,
});
export const slider = (name, from, length, x = 0, y = 0, angle = 0, side = 'ahead') => ({
  name,
  kind: 'slider',
  from,
  length: m(length),
  x: m(x),
  y: m(y),
  angle,
  side,
});
export const lever = (name, from, through, length) => ({
  name,
  kind: 'lever',
  from,
  through,
  length: m(length),
});
export const point = (name, from, to, along, across = 0) => ({
  name,
  kind: 'point',
  from,
  to,
  along: m(along),
  across: m(across),
});

export const fourBar = (frame, driver, coupler, rocker) => [
  pivot('O', 0, 0),
  pivot('Q', frame, 0),
  crank('A', 'O', driver),
  pin('B', 'A', coupler, 'Q', rocker),
];

/** The constructed results at each angle. */
export const rowsOf = (construction, engine, options) =>
  sweep(construction, engine, options).rows.map(({ angle, results }) => ({
    angle,
    ...Object.fromEntries(Object.keys(results).map((name) => [name, results[name].constructed])),
  }));
