import { expect, test } from 'vitest';
import { defineConstruction, evaluate } from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

/** A sheet with a point P that goes round a circle of 2 divisions about the origin. */
const sheetThat = (find) =>
  defineConstruction({
    name: 'survey',
    title: 'Survey',
    parameters: { angle: 0 },
    scales: () => ({
      turn: { dimension: 'angle', size: 180 / Math.PI },
      length: { dimension: 'length', size: 1 },
    }),
    figures: { paper: { title: 'Paper' } },
    predict: () => ({}),
    draw(draw) {
      const O = draw.origin('O');
      const [base, axis] = [draw.protractor(O, 0), draw.protractor(O, 90)];
      const P = draw.carry('P', O, draw.protractor(O, 'angle'), draw.scale(2));
      draw.measure('found', find(draw, { O, P, base, axis }), { label: 'Found', scale: 'length' });
    },
  });
const found = (find, angle = 0) => new Sheet(setUp(sheetThat(find))).readAt('found', [angle])[0];

test.each([0, 33.3, 180, 360])(
  'a curve along rays of slope 2 sin θ stands at 2 − 2 cos θ, at %d°',
  (angle) => {
    const height = found((draw, { O, P, base, axis }) => {
      const ray = draw.join(
        draw.carry('Z', O, base, draw.scale(-1)),
        draw.meet('U', draw.parallel(base, P), axis),
      );
      return draw.followRays(ray, draw.carry('A', O, base, draw.scale('angle', 'turn')));
    }, angle);
    expect(height).toBeCloseTo(2 - 2 * Math.cos((angle * Math.PI) / 180), 9);
  },
);

test.each([
  ['left', 1],
  ['right', -1],
])('a straight edge touches a circle from the %s', (side, sense) => {
  const cut = found((draw, { O, P, axis }) =>
    draw.along(axis, O, draw.meet('T', draw.touching(draw.protractor(O, 20.37), P, side), axis)),
  );
  expect(cut).toBeCloseTo((2 * sense) / Math.cos((20.37 * Math.PI) / 180), 7);
});

test('a trial finds the radius whose circle reaches 5 from a line at 3', () => {
  const radius = found((draw, { O, base, axis }) => {
    const tried = draw.trial('radius', draw.scale(6));
    const round = draw.carry('Q', O, draw.protractor(O, 'angle'), tried);
    const top = draw.meet('top', draw.touching(base, round, 'left'), axis);
    const slant = draw.span(draw.carry('F', O, base, draw.scale(3)), top);
    draw.settle(
      tried,
      draw.along(
        base,
        draw.carry('five', O, base, draw.scale(5)),
        draw.carry('end', O, base, slant),
      ),
    );
    return tried;
  });
  expect(radius).toBeCloseTo(4, 8);
});

test.each([
  [(draw, { O, P }) => draw.touching(draw.join(O, P), P, 'left'), /line that does not move/],
  [(draw, { P, base }) => draw.touching(base, P, 'above'), /side.*above/],
  [(draw, { O, P }) => draw.trial('x', draw.span(O, P)), /length that does not move/],
  [(draw) => draw.settle(draw.scale(1), draw.scale(1)), /from "trial"/],
])('refuses a misuse: %#', (find, message) =>
  expect(() => evaluate(sheetThat(find))).toThrow(message),
);

test.each([
  ['greatest', 20.37],
  ['least', 200.37],
])('a point on a circle is at its %s along a line when the crank is at %d°', (which, degrees) => {
  const arc = found((draw, { O, P, base }) => {
    const line = draw.protractor(O, 20.37);
    const gauge = draw.along(line, O, draw.meet('F', draw.perpendicular(line, P), line));
    const limit = draw.join(O, draw.atLimit('L', P, gauge, which));
    return draw.unroll(draw.angle(base, limit), draw.scale(3));
  });
  expect(arc).toBeCloseTo((3 * degrees * Math.PI) / 180, 7);
});
