import { expect, onTestFinished, test } from 'vitest';
import { constructions, evaluate, register } from '../../src/index.ts';
import { readEngineFile } from '../../src/input/engine-file.ts';
import { setUp } from '../../src/setup/setup.ts';
import { readLink, writeLink } from '../../src/workbench/link.ts';

// These were written by format version 1. They must open in every later release, so never edit them.

const LINK =
  'v1.JU5LDoIwEL2KmfVoChTRXoWwwFIIEaZNW0Q03N2prGbeN-8L2lKIftFxtAQKtG_peTZ9b30EBEPDSAYU-5LABlmc5pkVbztGWXE_oPMmhMX_rQuNkbVH61nQm56YrXKRMmsAVdcCswbr7HbcohIoBT-lFJg3zY7Q0pBCUggGqY5j4OxCXTtxZ4jGcSWCdYZM2lEy-xrN6tJsnvCxdgaVI7xBiYtE2NK97vsP.r59dug';

const FILE = `{
  "formatVersion": 1,
  "construction": "crank-effort",
  "units": "poundal",
  "crank": "43 mm",
  "rod": "139 mm",
  "pressure": {"unit":"bar","cycle":720,"rows":[[0,1],[180,1],[370,40],[540,2]]},
  "angle": 400
}`;

const pressure = {
  unit: 'bar',
  cycle: 720,
  rows: [
    [0, 1],
    [180, 1],
    [370, 40],
    [540, 2],
  ],
};
const SAVED = {
  construction: 'crank-effort',
  units: 'poundal',
  engine: { crank: '43 mm', rod: '139 mm', pressure, angle: 400 },
};

test('a link of version 1 opens whole', () => {
  expect(readLink(LINK)).toEqual({
    ...SAVED,
    step: 7,
    opened: '5',
    viewport: { zoom: 2, x: 0.4, y: 0.6 },
  });
});

test('an engine file of version 1 opens whole', () => {
  const { construction, engine, units } = readEngineFile(FILE, 'saved.json');
  expect({ construction, engine, units }).toEqual(SAVED);
  expect(evaluate(construction, engine, { units })).toMatchObject({ angle: 400, ok: true });
});

test('a link from a later release says so', () => {
  expect(() => readLink(LINK.replace('v1', 'v2'))).toThrow(/format version "2".*newer crankpin/);
});

test('a new link names its step and macros, and so outlives a step put before them', () => {
  const klein = constructions().find(({ name }) => name === 'klein');
  onTestFinished(() => void register(klein));
  const before = setUp(klein).plan;
  const link = writeLink({ construction: 'klein', engine: {}, step: 4, opened: before.keys[2] });
  register({
    ...klein,
    draw(draw, variant) {
      const start = draw.origin('start');
      draw.perpendicular(draw.protractor(start, 0), start);
      draw.say('Sharpen the pencil.');
      klein.draw(draw, variant);
    },
  });
  const { step, opened } = readLink(link);
  const { plan, toggled } = setUp('klein', {}, { toggled: [opened] });
  expect([step, plan.stages[step - 1].caption]).toEqual([5, before.stages[3].caption]);
  expect(toggled).toEqual([before.keys[2]]);
  expect(plan.keys.indexOf(opened)).toBe(3);
});
