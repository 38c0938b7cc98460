import { describe, expect, it } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { constructions, evaluate, toSvg } from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';
import { faultsOf, solve, valueOf } from '../ink/faults.ts';
import { inkOfSvg } from '../ink/ink.ts';
import { MEANINGS } from '../ink/meanings.ts';
import { divisionBar, uprightsOf } from '../ink/ruler.ts';
import { DOUBLED_NUMBERS, LOW_CURVES, misinked, SLIPS } from '../ink/spoilings.ts';

describe.each(constructions())('the printed ink of $name', ({ name }) => {
  const { engine, angle = 50, views } = MEANINGS[name] ?? { engine: {}, views: {} };

  it('has its meaning stated in tests/ink/meanings.ts, with every curve', () => {
    const all = Object.values(views);
    expect(all.flatMap(({ curves = [], lengths = [] }) => [...curves, ...lengths])).not.toEqual([]);
    const stated = all.flatMap(({ curves = [] }) => curves.map(([curve]) => curve));
    const traced = setUp(name, engine).plan.traces.map((trace) => trace.name);
    expect(traced.filter((curve) => !stated.includes(curve))).toEqual([]);
  });

  it.each(Object.keys(views))('reads as the solver has it, in %s', (figures) => {
    const solved = solve(name, engine, angle);
    const ink = inkOfSvg(toSvg(name, engine, { angle, figures: figures.split(' ') }));
    expect(faultsOf(ink, views[figures], solved)).toEqual([]);

    // Each line of the table must be able to fail, whatever other ink lies near its letters.
    for (const kind of ['curves', 'lengths']) {
      for (const [called, is, ...rest] of views[figures][kind] ?? []) {
        const line = [called, (values) => 1.05 * valueOf(is, values), ...rest];
        const view = { across: views[figures].across, [kind]: [line] };
        expect(faultsOf(ink, view, solved), String(called)).not.toEqual([]);
      }
    }
  });
});

describe('spoilt ink', () => {
  const { engine, views } = MEANINGS.inertia;
  const solved = solve('inertia', engine, 50);
  const print = (construction, figure) =>
    toSvg(construction, engine, { angle: 50, figures: [figure] });
  const faults = (svg, figure) => faultsOf(inkOfSvg(svg), views[figure], solved);

  it('is caught when the curves are plotted at 0.8 of their height', () => {
    const svg = print('inertia', 'curves');
    const { at: zero } = uprightsOf(inkOfSvg(svg))[0].marks.find(({ value }) => value === 0);
    // Their names go down with them, as they would if the fault were in the plotting.
    const lower = (y) => zero + 0.8 * (y - zero);
    const spoilt = svg
      .replaceAll(/d="M([^"]{2000,})"/g, (_, data) => {
        const numbers = data.split(' ').map((value, n) => (n % 2 === 0 ? value : lower(value)));
        return `d="M${numbers.join(' ')}"`;
      })
      .replaceAll(/y="([^"]+)"(?=[^>]+>(?:VV|vv|ff)<)/g, (_, y) => `y="${lower(y)}"`);
    expect(new Set(faults(spoilt, 'curves'))).toEqual(new Set(LOW_CURVES));
  });

  it('is caught when the numbers of the axes are doubled', () => {
    const spoilt = print('inertia', 'curves').replaceAll(
      /(?<=>−?)[\d.]+(?=<)/g,
      (number) => `${2 * Number(number)}`,
    );
    expect(faults(spoilt, 'curves')).toEqual(expect.arrayContaining(DOUBLED_NUMBERS));
  });

  it.each(SLIPS)('is caught when the construction inks %s wrongly', (slip, figure, found) => {
    const construction = misinked(findConstruction('inertia'), slip);
    expect(evaluate(construction, engine, { angle: 50 }).ok).toBe(true);
    expect(faults(print(construction, figure), figure)).toEqual(found);
  });
});

it.each(['A4', 'A3'] as const)(
  'draws a division on %s as long as the title block says',
  (paper) => {
    const svg = toSvg('inertia', {}, { paper });
    const ink = inkOfSvg(svg);
    const stated = ink.words[ink.words.findIndex(({ text }) => text === 'One division') + 1].text;
    const millimetres = divisionBar(ink) * Number(/scale\(([\d.]+)\)/.exec(svg)[1]);
    expect(millimetres).toBeCloseTo(parseFloat(stated), 2);
  },
);
