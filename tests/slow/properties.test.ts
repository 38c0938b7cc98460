import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constructions, evaluate, InputError } from '../../src/index.ts';
import { readEngineFile, writeEngineFile } from '../../src/input/engine-file.ts';
import { readQuantity } from '../../src/input/quantity.ts';
import { Composer } from '../../src/scene/composer.ts';
import { fitFrames } from '../../src/scene/frames.ts';
import { layOut } from '../../src/scene/layout.ts';
import { parameterNames } from '../../src/definition/registry.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { readLink, writeLink } from '../../src/workbench/link.ts';
import { expectVerifies } from '../unit/support.ts';

/** `PROPERTY_RUNS=50` runs each property fifty times as long. */
const holds = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), {
    seed: 1892,
    numRuns: numRuns * Number(process.env.PROPERTY_RUNS ?? 1),
  });

const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => least + ((most - least) * n) / 1000);
const sheet = fc.constantFrom('inertia', 'inertia-squares', 'klein', 'crank-effort');
const angle = fc.oneof(
  fc.constantFrom(0, 90, 180, 270, 360),
  fc.integer({ min: 0, max: 360_000 }).map((n) => n / 1000),
);

const proportions = fc.record({
  crank: between(0.007, 1),
  rod: fc.oneof(between(1.25, 6), between(6, 45)),
  centre: fc.oneof(fc.constantFrom(0, 1), between(0, 1)),
  gyration: fc.oneof(fc.constant(0), between(0, 0.6)),
  offset: fc.oneof(fc.constant(0), between(-0.2, 0.2)),
  speed: between(1, 1500),
  ripple: fc.option(fc.array(between(0.8, 1.2), { minLength: 6, maxLength: 6 }), { freq: 2 }),
  mass: between(0, 500),
  pressure: between(-1, 80),
  orientation: fc.constantFrom('none', 'horizontal', 'vertical'),
});

function engineOf(
  { crank, rod, centre, gyration, offset, speed, ripple, mass, pressure, orientation },
  unit = 'm',
  size = 1,
) {
  const length = (value) => `${value / size} ${unit}`;
  return {
    crank: length(crank),
    rod: length(rod * crank),
    centreOfMass: length(centre * rod * crank),
    gyration: length(gyration * rod * crank),
    offset: length(offset * crank),
    bore: length(2 * crank),
    speed: ripple
      ? { unit: 'rad/s', rows: ripple.map((share, n) => [60 * n, share * speed]) }
      : `${speed} rad/s`,
    rodMass: `${mass * crank} kg`,
    reciprocatingMass: `${300 * crank} kg`,
    pressure: `${pressure} bar`,
    orientation,
  };
}

test('any valid engine verifies', () =>
  holds(
    120,
    sheet,
    proportions,
    fc.array(angle, { minLength: 8, maxLength: 8 }),
    (name, given, angles) => expectVerifies(name, engineOf(given), { angles }),
  ));

test('the figure does not depend on the path dragged', () =>
  holds(
    25,
    fc.constantFrom(...constructions()),
    fc.array(angle),
    angle,
    (construction, path, last) => {
      const sceneAfter = (angles) => {
        const drawn = new Sheet(setUp(construction));
        const composer = new Composer(
          drawn,
          layOut(drawn.setup, fitFrames(drawn), { width: 1000 }),
        );
        return angles
          .map((at) => (drawn.turnTo(at), JSON.stringify([composer.compose(), drawn.checks])))
          .at(-1);
      };
      expect(sceneAfter([...path, last]) === sceneAfter([last])).toBe(true);
    },
  ));

test('results do not depend on units or on the scales of the drawing', () =>
  holds(
    60,
    sheet,
    proportions,
    angle,
    between(0.3, 3),
    between(0.3, 3),
    (name, given, at, distance, velocity) => {
      const scales = {
        distanceScale: `${distance * given.crank} m`,
        velocityScale: `${velocity * given.crank * given.speed} m/s`,
      };
      const checked = (engine, units) =>
        new Sheet(setUp(name, engine, { units }), at).checks.results;
      const [one, other] = [
        checked(engineOf(given), 'si'),
        checked({ ...engineOf(given, 'in', 0.0254), ...scales }, 'imperial'),
      ];
      one.forEach(({ constructed, tolerance, measure }, n) => {
        if (constructed === Infinity) expect(other[n].constructed).toBe(Infinity);
        else
          expect(Math.abs(other[n].constructed - constructed), measure.name).toBeLessThanOrEqual(
            tolerance + other[n].tolerance,
          );
      });
    },
  ));

const work = fc.record({
  construction: sheet,
  engine: fc
    .tuple(proportions, fc.string({ unit: 'grapheme' }))
    .map(([given, typed]) => ({ ...engineOf(given), pistonRod: typed })),
  units: fc.constantFrom('si', 'imperial', 'poundal'),
});

test('links and engine files round-trip', () =>
  holds(100, work, fc.nat(12), (saved, step) => {
    const viewed = { ...saved, step, opened: '3 7', viewport: { zoom: 2, x: 0.4, y: 0.6 } };
    expect(readLink(writeLink(viewed))).toEqual(viewed);
    expect(readEngineFile(writeEngineFile(saved), 'saved.json')).toEqual(saved);
  }));

/** What a reader gives, or nothing if it refuses with a message. Any other error is a crash. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/\[object/);
    return undefined;
  }
}

const damage = fc.tuple(fc.nat(), fc.nat(3), fc.string({ maxLength: 3 }));
const damaged = (text, [at, cut, put]) =>
  text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);

test('a damaged link is refused, never misread', () =>
  holds(300, work, damage, (saved, harm) => {
    const read = unlessRefused(() => readLink(damaged(writeLink(saved), harm)));
    if (read) expect(read).toEqual(saved);
  }));

const quantityLike = fc
  .tuple(
    fc.oneof(
      fc.double(),
      fc.integer(),
      fc.string({ unit: fc.constantFrom(...'0123456789.,eE+-/ '.split('')) }),
    ),
    fc.constantFrom('', 'm', ' in', ' kg', ' rpm', ' bar', ' rad/s^2', ' m/s', '°'),
  )
  .map((parts) => parts.join(''));

test('any text is a finite quantity or a message', () =>
  holds(1500, fc.oneof(quantityLike, fc.anything()), (given) => {
    expect(Number.isFinite(unlessRefused(() => readQuantity(given, 'length', 'x')) ?? 0)).toBe(
      true,
    );
  }));

function expectAnswerOrMessage(construction, read) {
  const { results = {} } = unlessRefused(() => evaluate(construction, read())) ?? {};
  for (const [name, { constructed, solved }] of Object.entries(results))
    expect([constructed, solved], name).not.toContain(NaN);
}

test('any value of any parameter gives results or a message', () =>
  holds(
    600,
    fc.constantFrom(...constructions()),
    fc.nat(),
    fc.oneof(quantityLike, fc.jsonValue()),
    (construction, n, value) => {
      const names = Object.keys(construction.parameters);
      expectAnswerOrMessage(construction, () => ({ [names[n % names.length]]: value }));
    },
  ));

test('a damaged engine file gives results or a message', () =>
  holds(
    200,
    work,
    damage,
    fc.dictionary(fc.constantFrom('__proto__', 'constructor', ...parameterNames()), fc.jsonValue()),
    (saved, harm, json) => {
      const sound = { ...saved, engine: { ...saved.engine, pistonRod: 0 } };
      for (const text of [damaged(writeEngineFile(sound), harm), JSON.stringify(json)]) {
        expectAnswerOrMessage(saved.construction, () => readEngineFile(text, 'e.json').engine);
      }
    },
  ));
