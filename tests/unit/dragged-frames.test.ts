// What a frame of a drag takes over from the last, or leaves out, must not show.
import { expect, test } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { Drawing } from '../../src/drafting/drawing.ts';
import { Composer } from '../../src/scene/composer.ts';
import { screenFrames } from '../../src/scene/filling.ts';
import { apart, between } from '../../src/scene/plane.ts';
import { Layer } from '../../src/scene/scene.ts';
import { layOutScreen } from '../../src/scene/sheet-layout.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

const layoutOf = (sheet) => layOutScreen(sheet, screenFrames(sheet), { width: 994, height: 617 });
const curvesIn = ({ paths }) => paths.filter(({ pen }) => pen.layer === Layer.Curve);
const wordsOn = ({ backdrop, drawing }) =>
  [...backdrop.texts, ...drawing.texts].map(({ text }) => text);
/** A whole scene, but for which picture has each piece of ink. */
const flattened = ({ backdrop, drawing, ...rest }) => ({
  ...rest,
  ink: [backdrop, drawing]
    .flatMap(({ paths, texts }) => [...paths, ...texts])
    .map((item) => JSON.stringify(item))
    .sort(),
});

test.each([{ rod: '40 in' }, { crank: '11 in' }])(
  'paper that is taken over shows the same as new paper, after a drag to %o',
  (engine) => {
    const held = setUp('inertia');
    const first = new Sheet(held, 50);
    const before = new Composer(first, layoutOf(first));
    const { drawing } = before.compose();
    const next = new Sheet(setUp('inertia', engine, { held }), 50, true);
    const scene = new Composer(next, before.layout, before).compose();
    expect(flattened(scene)).toEqual(flattened(new Composer(next, before.layout).compose()));
    expect(scene.drawing).not.toEqual(drawing);
  },
);

test('a drag that changes no scale leaves the paper alone, and moves the curves over it', () => {
  const held = setUp('inertia');
  let composer = new Composer(new Sheet(held, 50), layoutOf(new Sheet(held, 50)));
  const [one, other] = ['40 in', '41 in'].map((rod) => {
    const sheet = new Sheet(setUp('inertia', { rod }, { held }), 50, true);
    return (composer = new Composer(sheet, composer.layout, composer)).compose({}, false);
  });
  expect(other.backdrop).toBe(one.backdrop);
  expect(curvesIn(other.drawing)).toHaveLength(3);
  expect(curvesIn(other.drawing)).not.toEqual(curvesIn(one.drawing));
});

test('the axes that a drag changes leave the paper once, and the rest stays on it', () => {
  const held = setUp('inertia');
  const first = new Sheet(held, 50);
  let composer = new Composer(first, layoutOf(first));
  composer.compose();
  const [one, other] = ['10 in', '11 in'].map((crank) => {
    const sheet = new Sheet(setUp('inertia', { crank }, { held }), 50, true);
    return (composer = new Composer(sheet, composer.layout, composer)).compose({}, false);
  });
  const numbers = ({ texts }) => texts.filter(({ text }) => /^\d+$/.test(text));
  expect(other.backdrop).toBe(one.backdrop);
  expect(other.backdrop.texts.map(({ text }) => text)).toContain('180°');
  expect(numbers(other.drawing)).not.toEqual(numbers(one.drawing));
});

test('a caption gives the scales as a drag has left them', () => {
  const held = setUp('klein', { crank: '100 mm', rod: '400 mm', speed: '10 rad/s' });
  const first = new Sheet(held, 50);
  const before = new Composer(first, layoutOf(first));
  const faster = new Sheet(
    setUp('klein', { ...held.input, speed: '20 rad/s' }, { held }),
    50,
    true,
  );
  const [was, is] = [before, new Composer(faster, before.layout, before)].map((composer) =>
    Number(/([\d.]+)\sm\/s \(velocities\)/.exec(wordsOn(composer.compose()).join(' '))[1]),
  );
  expect([was, is]).toEqual([10 * held.sizes.length, 20 * held.sizes.length]);
});

test('a caption that was put off catches up, though the sheet is the same', () => {
  const held = setUp('inertia');
  const before = new Composer(new Sheet(held, 50), layoutOf(new Sheet(held, 50)));
  const longer = new Sheet(setUp('inertia', { crank: '11 in' }, { held }), 50, true);
  const composer = new Composer(longer, before.layout, before);
  const bases = [true, false].map((keepsCaptions) =>
    wordsOn(composer.compose({ keepsCaptions })).flatMap(
      (text) => /([\d.]+)\sm \(base/.exec(text)?.[1] ?? [],
    ),
  );
  expect(bases).toEqual([['0.2286'], ['0.2794']]);
});

test.each(findConstruction('linkage').presets)(
  'a dragged $name has the scales that a survey would give it',
  ({ engine }) => {
    const held = setUp('linkage', engine);
    const crank = held.engine.joints.findIndex(({ kind }) => kind === 'crank');
    const length = `${0.99 * held.engine.joints[crank].length} m`;
    const joints = engine.joints.with(crank, { ...engine.joints[crank], length });
    const dragged = setUp('linkage', { ...engine, joints }, { held });
    const roundings = [...held.roundings];
    const surveyed = held.construction.scales(dragged.engine, () => roundings.shift());
    expect(dragged.scales).toEqual(surveyed);
  },
);

test('letters seldom change sides while the crank turns, and forget that at rest', () => {
  const sheet = new Sheet(setUp('inertia'));
  const layout = layoutOf(sheet);
  const composer = new Composer(sheet, layout);
  const [fresh, steadied] = [false, true].map((isMoving) => {
    let [jumps, last] = [0, {}];
    for (let angle = 0.5; angle < 360; angle++) {
      sheet.turnTo(angle);
      // A point's own target comes before its letter's.
      const [dots, sides] = [{}, {}];
      for (const { step, at } of composer.compose({ isMoving }, false).targets) {
        if (dots[step]) sides[step] = [at[0] - dots[step][0], at[1] - dots[step][1]];
        dots[step] ??= at;
      }
      for (const step in sides) if (last[step] && apart(last[step], sides[step]) > 3) jumps++;
      last = sides;
    }
    return jumps;
  });
  expect(steadied).toBeLessThan(fresh / 5);
  expect(composer.compose()).toEqual(new Composer(sheet, layout).compose());
});

test('the curves keep their names in place, and the backdrop its paint, while the crank turns', () => {
  const sheet = new Sheet(setUp('balance-vee'), 0);
  const composer = new Composer(sheet, layoutOf(sheet));
  const { backdrop } = composer.compose();
  sheet.turnTo(70);
  expect(composer.compose({ isMoving: true }).backdrop).toBe(backdrop);
  expect(composer.compose()).toEqual(new Composer(sheet, composer.layout).compose());
});

test('a dragged curve has far fewer corners, and strays by under a fifth of a pixel', () => {
  const setup = setUp('inertia');
  const layout = layoutOf(new Sheet(setup));
  const [whole, thinned] = [false, true].map((isFleeting) =>
    curvesIn(
      new Composer(new Sheet(setup, 50, isFleeting), layout).compose({}, false)[
        isFleeting ? 'drawing' : 'backdrop'
      ],
    ).map(({ points }) => points.flatMap((x, n) => (n % 2 === 0 ? [[x, points[n + 1]]] : []))),
  );
  expect(thinned).toHaveLength(3);
  thinned.forEach((corners, curve) => {
    expect(corners.length).toBeLessThan(whole[curve].length / 2);
    for (const spot of whole[curve]) {
      const end = corners.findIndex(([x], n) => n > 0 && x >= spot[0]);
      const [from, to] = [corners[end - 1], corners[end]];
      const run = [to[0] - from[0], to[1] - from[1]];
      const along = (spot[0] - from[0]) * run[0] + (spot[1] - from[1]) * run[1];
      expect(apart(spot, between(from, to, along / apart(from, to) ** 2))).toBeLessThan(0.2);
    }
  });
});

test('a drawing that is made in the midst of another leaves it as it was', () => {
  const [setup, other] = [setUp('inertia'), setUp('klein')];
  const [plain, interrupted] = [
    new Drawing(setup.plan, setup),
    new Drawing(setup.plan, setup, () => new Drawing(other.plan, other).turnTo(200)),
  ];
  for (const drawing of [plain, interrupted]) drawing.turnTo(50);
  expect(interrupted.values).toEqual(plain.values);
});
