import { expect, it } from 'vitest';
import * as library from '../../src/index.ts';

it('exports the recorded names', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'checkDrawing',
    'closeChord',
    'constructions',
    'defineConstruction',
    'evaluate',
    'fourthProportional',
    'newton',
    'pencil',
    'register',
    'rightTriangle',
    'sweep',
    'toCsv',
    'toScale',
    'toSvg',
    'toTikz',
    'verify',
  ]);
});
