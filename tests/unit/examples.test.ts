import { expect, test } from 'vitest';
import { constructions, findConstruction } from '../../src/definition/registry.ts';
import { writtenUnit } from '../../src/input/quantity.ts';
import { setUp } from '../../src/setup/setup.ts';
import { exampleIn, onSheet, openingEngine, withExample } from '../../src/workbench/examples.ts';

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
    expect(results).toEqual(expect.arrayContaining([opening.answer].flat()));
    expect(Object.keys(figures)).toEqual(expect.arrayContaining(opening.picture ?? []));
    expect(exampleIn(JSON.parse(JSON.stringify(opened(name))))).toBe(presets[0]);
  },
);

test('a preset gives way to the next sheet’s, and the reader’s own engine does not', () => {
  const [klein, balance] = ['klein', 'balance'].map(findConstruction);
  const car = withExample(opened('inertia'), klein.presets[2]);
  expect(car.engine.angle).toBe(opened('inertia').engine.angle);
  expect(exampleIn(onSheet(car, klein))).toBe(klein.presets[2]);
  expect(exampleIn(onSheet(car, balance))).toBe(balance.presets[0]);
  const own = { ...car, engine: { ...car.engine, rod: '150 mm' } };
  expect(onSheet(own, balance).engine).toEqual(own.engine);
});

test('Dalby’s own examples are not called illustrative', () => {
  const presets = constructions().flatMap(({ presets = [] }) => presets);
  const notes = presets.filter(({ name }) => name.startsWith('Dalby')).map(({ note }) => note);
  expect(notes.length).toBeGreaterThan(3);
  for (const note of notes) expect(note).not.toMatch(/illustrative/i);
});
