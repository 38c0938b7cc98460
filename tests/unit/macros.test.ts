import { expect, test } from 'vitest';
import { bisectAngle, copyAngle, projectLength } from '../../src/drafting/macros/angles.ts';
import { multiply } from '../../src/drafting/macros/multiply.ts';
import { vectorPolygon } from '../../src/drafting/macros/polygon.ts';
import { carlyleRoot, meanProportional } from '../../src/drafting/macros/roots.ts';
import { evaluate } from '../../src/index.ts';
import { defineConstruction } from '../../src/definition/construction.ts';

/** Where the point `P` falls. Every point that has algebra of its own must agree with it. */
function placeOfP(construct) {
  const construction = defineConstruction({
    name: 'trial',
    title: 'Trial',
    parameters: {},
    scales: () => ({}),
    figures: { only: { title: 'Only' } },
    predict: () => ({ points: {}, results: {} }),
    draw(draw) {
      const foot = draw.origin('O');
      const base = draw.protractor(foot, 0);
      construct(draw, { foot, base, axis: draw.perpendicular(base, foot) });
    },
  });
  const { points, ok } = evaluate(construction);
  expect(ok).toBe(true);
  return points.find(({ name }) => name === 'P').constructed;
}

const near = (x, y) => [expect.closeTo(x, 12), expect.closeTo(y, 12)];
const onCircle = (degrees) =>
  near(Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180));

test.each([0, 1e-6, 35, 90, 180, 250])('%d° is doubled', (degrees) => {
  const P = placeOfP((draw, { foot: centre, base: from }) => {
    const to = draw.protractor(centre, degrees);
    copyAngle(draw, 'P', { centre, from, to, onto: to, radius: draw.scale(1) });
  });
  expect(P).toEqual(onCircle(2 * degrees));
});

test.each([20, 180, 300])('%d° is bisected', (degrees) => {
  const P = placeOfP((draw, { foot: centre }) => {
    const [from, to] = [0, degrees].map((angle) =>
      draw.carry(`at ${angle}`, centre, draw.protractor(centre, angle), draw.scale(1)),
    );
    bisectAngle(draw, 'P', { centre, from, to });
  });
  expect(P).toEqual(onCircle(degrees / 2));
});

test('a length is projected with its sign', () => {
  const P = placeOfP((draw, { foot, axis: onto }) =>
    projectLength(draw, 'P', {
      foot,
      onto,
      line: draw.protractor(foot, 210),
      length: draw.scale(3),
    }),
  );
  expect(P).toEqual(near(0, -1.5));
});

test.each([
  [3, 2, 4, 1.5],
  [-3, 2, -4, 1.5],
  [3, -2, 4, -1.5],
  [0, 2, 4, 0],
  [3, 0, 4, 0],
])('%d × %d / %d is %d', (length, times, over, expected) => {
  const P = placeOfP((draw, corner) => {
    const product = multiply(
      draw,
      'product',
      corner,
      [length, times, over].map((size) => draw.scale(size)),
    );
    draw.carry('P', corner.foot, corner.base, product);
  });
  expect(P).toEqual(near(expected, 0));
});

test('the mean proportional of 2 and 8 is 4', () => {
  const P = placeOfP((draw, corner) =>
    meanProportional(draw, 'P', { ...corner, ahead: draw.scale(2), behind: draw.scale(8) }),
  );
  expect(P).toEqual(near(0, 4));
});

test('Carlyle’s circle gives the golden ratio from x² − x − 1', () => {
  const P = placeOfP((draw, corner) => {
    const [unit, sum, product] = [2, 2, -2].map((size) => draw.scale(size));
    carlyleRoot(draw, 'P', { ...corner, unit, sum, product });
  });
  expect(P).toEqual(near(1 + Math.sqrt(5), 0));
});

test('the last two sides of a polygon are cut to close it, with their signs', () => {
  const P = placeOfP((draw, { foot, base, axis }) => {
    const slant = draw.protractor(foot, (Math.atan2(4, 3) * 180) / Math.PI);
    const sides = [{ line: slant, length: draw.scale(5) }, { line: base }, { line: axis }];
    const [, across, up] = vectorPolygon(draw, 'corner', foot, sides).lengths;
    const Q = draw.carry('Q', foot, base, across);
    draw.carry('P', Q, draw.parallel(axis, Q), up);
  });
  expect(P).toEqual(near(-3, -4));
});

test('no other side may be left open', () => {
  const open = (draw, { foot, base }) => vectorPolygon(draw, 'corner', foot, [{ line: base }]);
  expect(() => placeOfP(open)).toThrow('only its last two sides');
});
