import { expect, it } from 'vitest';
import * as library from '../../src/index.ts';

it('exports the recorded names', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'bisectAngle',
    'carlyleRoot',
    'checkDrawing',
    'closeChord',
    'constructions',
    'copyAngle',
    'defineConstruction',
    'evaluate',
    'fourthProportional',
    'meanProportional',
    'midpoint',
    'multiply',
    'newton',
    'pencil',
    'register',
    'rightTriangle',
    'sweep',
    'toCsv',
    'toScale',
    'toSvg',
    'toTikz',
    'vectorPolygon',
    'verify',
  ]);
});
