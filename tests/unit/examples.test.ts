import { expect, test } from 'vitest';
import { constructions, findConstruction } from '../../src/definition/registry.ts';
import { writtenUnit } from '../../src/input/quantity.ts';
import { setUp } from '../../src/setup/setup.ts';
import { exampleIn, openingEngine, withExample } from '../../src/workbench/examples.ts';
import { arrived, onSheet } from '../../src/workbench/origin.ts';

const opened = (name) => ({ construction: name, engine: openingEngine(findConstruction(name)) });

test('no preset mixes imperial with metric', () => {
  const unitsIn = (value) =>
    Array.isArray(value) || value?.constructor === Object
      ? Object.values(value).flatMap(unitsIn)
      : (writtenUnit(value) ?? []);
  for (const { name, engine } of constructions().flatMap(({ presets = [] }) => presets)) {
    const sizes = unitsIn(engine).filter(({ dimension }) => ['length', 'mass'].includes(dimension));
    const systems = sizes.map((unit) => ['in', 'ft', 'lb', 'oz', 'ton'].includes(unit.name));
    expect(new Set(systems).size, name).toBeLessThan(2);
  }
});

test.each(constructions())(
  '$name opens on a preset, with results and figures that it has',
  (construction) => {
    const { name, question, opening, figures, presets } = construction;
    const results = setUp(construction, openingEngine(construction)).plan.measures.map(
      (each) => each.name,
    );
    expect(question).toMatch(/\?$/);
    // An answer may be that of a mass which this engine lacks.
    const stem = (result) => result.replace(/\d+$/, '');
    const isMeasured = (answer) =>
      results.some((one) =>
        answer instanceof RegExp ? answer.test(one) : stem(one) === stem(answer),
      );
    expect([opening.answer ?? []].flat().filter((answer) => !isMeasured(answer))).toEqual([]);
    expect(Object.keys(figures)).toEqual(expect.arrayContaining(opening.picture ?? []));
    expect(exampleIn(JSON.parse(JSON.stringify(opened(name))))).toBe(presets[0]);
  },
);

const visiting = (start, ...names) =>
  names.reduce((sourced, name) => onSheet(sourced, findConstruction(name)), start).work;

function changed(values, hasTyped) {
  const { work, origin } = arrived(opened('inertia'));
  return {
    work: { ...work, engine: { ...work.engine, ...values } },
    origin: { ...origin, hasTyped },
  };
}

test('a preset gives way to the next sheet’s of that name, or to its first', () => {
  const car = withExample(opened('inertia'), findConstruction('inertia').presets[2]);
  expect(car.engine.angle).toBe(opened('inertia').engine.angle);
  expect(exampleIn(visiting(arrived(car), 'klein')).name).toBe('Car engine');
  expect(visiting(arrived(car), 'balance').engine).toEqual(opened('balance').engine);
});

test('a dragged preset goes only to the sheets that have that preset', () => {
  const dragged = changed({ rod: '40 in' }, false);
  expect(visiting(dragged, 'klein').engine.rod).toBe('40 in');
  expect(visiting(dragged, 'balance').engine).toEqual(opened('balance').engine);
});

test('a value that was typed, or came in a link, outlasts sheets that do not use it', () => {
  const typed = changed({ rodMass: '50 lb' }, true);
  for (const start of [typed, arrived(typed.work)]) {
    expect(exampleIn(visiting(start, 'klein', 'balance-weights')).name).toBe('Three masses');
    expect(visiting(start, 'klein', 'balance-weights', 'inertia').engine).toMatchObject(
      typed.work.engine,
    );
  }
});

test('Dalby’s own examples are not called illustrative', () => {
  const presets = constructions().flatMap(({ presets = [] }) => presets);
  const notes = presets.filter(({ name }) => name.startsWith('Dalby')).map(({ note }) => note);
  expect(notes.length).toBeGreaterThan(3);
  for (const note of notes) expect(note).not.toMatch(/illustrative/i);
});
