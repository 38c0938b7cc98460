import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate, InputError, sweep, verify } from '../../src/index.ts';
import { readEngineFile } from '../../src/input/engine-file.ts';
import { setUp } from '../../src/setup/setup.ts';

test.each([
  [{ rod: '8 in' }, /^rod: .*too short.*longer than the crank, 0.2286 m/],
  [{ rod: '10 in', offset: '-2 in' }, /^rod: .*the crank and the offset/],
  [{ crank: 9 }, /^crank: 9 needs a unit, such as "9 m"/],
  [{ crank: '9' }, /^crank: 9 needs a unit/],
  [{ crank: '9 kg' }, /^crank: "kg" measures a mass, but this is a length. Use m, mm/],
  [{ speed: '240 rmp' }, /^speed: "rmp" is not a known unit.*rpm/],
  [{ speed: '1,200 rpm' }, /^speed: the comma.*Write 1200 or 1.200/],
  [{ speed: 240 }, /^speed: 240 needs a unit, such as "240 rpm"/],
  [{ crank: '-9 in' }, /^crank: it must be more than zero/],
  [{ crank: 'nine' }, /^crank: "nine" is not a length/],
  [{ crank: null }, /^crank: "null" is not a length/],
  [{ crank: '1e400 m' }, /^crank: .*not a finite number/],
  [{ rodmas: '1 kg' }, /^rodmas: there is no such parameter. Did you mean "rodMass"/],
  [{ centerOfMass: '1 in' }, /Did you mean "centreOfMass"/],
  [{ centreOfMass: '37 in' }, /^centreOfMass: .*beyond the crosshead/],
  [{ orientation: 'vertcal' }, /^orientation: .*Did you mean "vertical"/],
  [{ pistonRod: '10 in' }, /^pistonRod: .*less than the bore/],
  [{ velocityScale: '1 mm/s' }, /^velocityScale: .*choose from/],
  [{ angle: 'east' }, /^angle: "east" is not an angle/],
])('%j is refused, with the field and the fix', (engine, message) => {
  expect(() => evaluate('crank-effort', engine)).toThrow(InputError);
  expect(() => evaluate('crank-effort', engine)).toThrow(message);
});

test('so are an entry of a list, an unknown construction, units and too many angles', () => {
  const cranks = [{ mass: 2, angle: 0, position: 0 }];
  expect(() => evaluate('balance', { cranks })).toThrow(
    /^cranks.0.mass: for crank 1, 2 needs a unit/,
  );
  expect(() => evaluate('inertai')).toThrow(/^construction: .*Did you mean "inertia"/);
  expect(() => evaluate('inertia', {}, { units: 'metric' })).toThrow(
    /^units: .*si, imperial, poundal/,
  );
  expect(() => evaluate('inertia', {}, { angle: NaN })).toThrow(/not a finite number/);
  expect(() => verify('inertia', {}, { step: 1e-6 })).toThrow(/^step: .*100,000/);
  expect(() => sweep('inertia', {}, { step: 0 })).toThrow(/^step: it must be more than zero/);
});

test('the output says what was assumed and what went unused', () => {
  const { assumed, unused } = evaluate('klein', { crank: '0.2 m', bore: '1 m' });
  expect(assumed).toEqual(['rod', 'centreOfMass', 'speed']);
  expect(unused).toEqual(['bore']);
});

test.each([
  ['choice-case.json', { orientation: 'vertical' }],
  ['comment.json', { crank: 9 * 0.0254 }],
  ['trailing-comma.json', { crank: 9 * 0.0254 }],
])('%s is read', (name, values) => {
  const text = readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url), 'utf8');
  const { engine, assumed } = setUp('crank-effort', readEngineFile(text, name).engine);
  expect(engine).toMatchObject(values);
  expect(assumed).not.toContain(Object.keys(values)[0]);
});

test('comments and closing commas are passed over, but not inside quotes', () => {
  const text = `/* a 9" crank */ { "units": "SI", "a": "//x/*,]", // "b": [
    "c": [1, 2, /* last */ ], } // end`;
  expect(readEngineFile(text, 'e.json')).toEqual({
    units: 'si',
    engine: { a: '//x/*,]', c: [1, 2] },
  });
});

test.each([
  ['{\n"crank": "9 in", /* a\nb */ rod}', /^e.json, line 3: this is not valid JSON/],
  ['{\n"crank": "9 in",\n"rod": NaN,\n"rodMass": "1 kg"}', /^e.json, line 3: /],
  [' ', /^e.json is empty/],
  [`{${'"a":1,'.repeat(501)}}`, /too many names. The limit is 500/],
  ['[1]', /must be a JSON object/],
  ['{"formatVersion": 2}', /format version "2".*newer crankpin/],
  ['['.repeat(1e5), /^e.json is nested too deeply. The limit is 16/],
])('a bad engine file is refused', (text, message) =>
  expect(() => readEngineFile(text, 'e.json')).toThrow(message),
);
