import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { BLANK } from '../../src/export/columns.ts';
import { csvText } from '../../src/export/csv.ts';
import { composePage, paperUnit } from '../../src/export/page.ts';
import { texText } from '../../src/export/tex-text.ts';
import {
  constructions,
  defineConstruction,
  evaluate,
  toCsv,
  toSvg,
  toTikz,
} from '../../src/index.ts';
import { warningsOf } from '../../src/reports/warnings.ts';
import { FRAME } from '../../src/scene/machine-parts.ts';
import { Layer } from '../../src/scene/scene.ts';
import { setUp } from '../../src/setup/setup.ts';
import { AWKWARD, strays } from './print-support.ts';
import { isLabel } from './support.ts';

const NAMES = constructions().map(({ name }) => name);
const PAPERS = ['A4', 'A3'] as const;

const wordsOf = ({ picture }: ReturnType<typeof composePage>) =>
  picture.texts.map(({ text }) => text).join(' ');

/** A construction of so many steps, for which the solver has no word. */
const unchecked = (steps: number) =>
  defineConstruction({
    name: 'unchecked',
    title: 'Unchecked',
    parameters: { side: '1 m' },
    scales: () => ({ length: { dimension: 'length', size: 1 } }),
    figures: { main: { title: 'Main' } },
    draw(draw) {
      const O = draw.origin('O');
      const [base, side] = [draw.protractor(O, 0), draw.scale('side', 'length')];
      for (let n = 0; n < steps; n++) {
        const end = draw.carry(`end ${n}`, O, base, side);
        if (n === 0) draw.measure('OA', draw.span(O, end), { label: 'Side', scale: 'length' });
        draw.say('Lay off the side.');
      }
    },
    predict: () => ({ points: {}, results: {} }),
  });

describe.each(constructions())('the printed sheet of $name', (construction) => {
  const setup = setUp(construction);

  it('keeps within its border', () => {
    expect(strays(composePage(setup, {}))).toEqual([]);
  });

  it.each(PAPERS)('has every step and no answer on an %s worksheet', (paper) => {
    const page = composePage(setup, { paper, worksheet: true });
    const words = wordsOf(page);
    for (const { caption, alternative } of setup.plan.stages) {
      const captions = [caption, alternative?.caption ?? caption];
      expect(
        captions.some((text) => words.includes(text)),
        caption,
      ).toBe(true);
    }
    expect(page.picture.paths.filter(({ pen }) => pen.layer === Layer.Curve)).toEqual([]);
    expect(words).not.toMatch(/agree with the solver/);
    const later = setup.plan.steps
      .filter(({ stage, name }) => stage > 0 && name)
      .map(({ name }) => name);
    const first = setup.plan.steps.filter(({ stage }) => stage === 0).map(({ name }) => name);
    const letters = page.picture.texts.filter(isLabel).map(({ text }) => text);
    expect(letters.filter((letter) => later.includes(letter) && !first.includes(letter))).toEqual(
      [],
    );
  });

  it('has TeX for every character that it prints', () => {
    for (const units of ['si', 'imperial'] as const) {
      const page = composePage(setUp(construction, {}, { units }), { paper: 'A3' });
      const lost = Array.from(wordsOf(page)).filter(
        (character) => character !== '?' && texText(character) === '?',
      );
      expect(lost).toEqual([]);
    }
  });

  it('has TeX for the steps of every preset', () => {
    const captions = (construction.presets ?? []).flatMap(({ engine }) =>
      setUp(construction, engine).plan.stages.flatMap(({ caption, alternative }) => [
        caption,
        alternative?.caption ?? '',
      ]),
    );
    expect(captions.length).toBeGreaterThan(0);
    expect(captions.filter((caption) => texText(caption).includes('?'))).toEqual([]);
  });
});

describe('SVG', () => {
  it.each(PAPERS)('draws a result at its true length on %s', (paper) => {
    const setup = setUp('inertia');
    const svg = toSvg('inertia', {}, { paper, fit: 'cycle' });
    const [, width, height, box] =
      /width="(\d+)mm" height="(\d+)mm" viewBox="([^"]+)"/.exec(svg) ?? [];
    expect([width, height].sort()).toEqual(paper === 'A4' ? ['210', '297'] : ['297', '420']);
    expect(box).toBe(`0 0 ${width} ${height}`);

    const scale = Number(/scale\(([\d.]+)\)/.exec(svg)?.[1]);
    const lengths = [...svg.matchAll(/d="M(\S+) (\S+) (\S+) ([^\s"]+)"/g)].map(
      ([, x1, y1, x2, y2]) => scale * Math.hypot(+x2 - +x1, +y2 - +y1),
    );
    const unit = paperUnit(setup, paper);
    const v = (evaluate('inertia').results.v.solved / setup.sizes.velocity) * unit;
    expect(Math.min(...lengths.map((length) => Math.abs(length - v)))).toBeLessThan(0.01);
    expect(svg).toContain(`>${unit} mm<`);
  });

  it('states the givens, what was assumed, the results and the count of points', () => {
    const engine = { crank: '8 in', bore: '3 in' };
    const words = wordsOf(composePage(setUp('inertia', engine), { angle: -30 }));
    const { points, results } = evaluate('inertia', engine, { angle: 330 });
    expect(words).toContain('8 in (0.2032 m) Rod 36 in (0.9144 m)\u00a0*');
    expect(words).toContain('Given but not used: bore.');
    expect(words).toContain('330°');
    expect(words).toContain(results.v.solved.toPrecision(5));
    const { length } = points.filter(({ basis }) => basis !== 'origin');
    expect(words).toContain(`${length} of ${length} points agree`);
  });

  it('prints a worksheet that lies under its answer, without the figures of the answer', () => {
    const v = evaluate('inertia').results.v.solved.toPrecision(5);
    const worksheet = toSvg('inertia', {}, { worksheet: true });
    expect(worksheet).toContain(`>${paperUnit(setUp('inertia'), 'A4')} mm<`);
    expect(worksheet).not.toContain(v);
    const caption = /<text [^>]+>Fig\. 2\./.exec(worksheet)?.[0];
    expect(toSvg('inertia', {}, { fit: 'cycle', angle: 200 })).toContain(caption);
  });

  it('keeps a title and a table’s name as text', () => {
    const rows = [0, 90, 180, 270].map((angle) => [angle, 240 + (angle % 180) / 10]);
    const svg = toSvg('inertia', { speed: { unit: 'rpm', rows, name: '<b>' } }, { title: AWKWARD });
    expect(new Set(svg.match(/<[a-z]+/g))).toEqual(
      new Set(['<svg', '<title', '<style', '<rect', '<g', '<path', '<text']),
    );
    expect(svg).toContain('&lt;/text&gt;&lt;script&gt;');
    expect(svg).toContain('(&lt;b&gt;)');
    expect(svg).not.toContain('\u0007');
  });

  it('prints only the figures asked for, and refuses what it does not know', () => {
    const svg = toSvg('inertia', {}, { figures: ['curves'] });
    expect([svg.includes('Fig. 2.'), svg.includes('Fig. 1.')]).toEqual([true, false]);
    expect(() => toSvg('inertia', {}, { figures: ['curve'] })).toThrow('Did you mean "curves"?');
    expect(() => toSvg('inertia', {}, { paper: 'A5' as 'A4' })).toThrow('Choose from: A4, A3.');
    expect(() => toSvg('inertia', {}, { fit: 'cylce' as 'cycle' })).toThrow(
      'Did you mean "cycle"?',
    );
    expect(() => toSvg('inertia', {}, { angle: NaN })).toThrow('angle: ');
  });
});

describe('the fit to the paper', () => {
  const unitOf = (page) => Number(/One division (\d+) mm/.exec(wordsOf(page))[1]);

  it('draws one angle larger than the whole cycle', () => {
    const setup = setUp('inertia');
    expect(unitOf(composePage(setup, { angle: 0 }))).toBeGreaterThan(1.2 * paperUnit(setup, 'A4'));
  });

  it.each([0, 88, 90, 200])('crops no letter away at %d°', (angle) => {
    for (const name of ['inertia', 'klein']) {
      const [cropped, whole] = (['angle', 'cycle'] as const).map((fit) =>
        composePage(setUp(name), { angle, fit })
          .picture.texts.filter(isLabel)
          .map(({ text }) => text),
      );
      expect(cropped).toEqual(expect.arrayContaining(whole));
    }
  });

  it('says so when the steps give way to the figures', () => {
    expect(wordsOf(composePage(setUp(unchecked(400)), {}))).toContain('There is no room here');
    expect(() => composePage(setUp(unchecked(400)), { worksheet: true })).toThrow('Use A3');
  });
});

describe('what a reader must be told', () => {
  it.each([false, true])('leads the text with the warnings, with worksheet %s', (worksheet) => {
    const engine = { crank: '0.1 m', rod: '0.4 m', speed: '300 rpm', centreOfMass: '0.1 m' };
    const setup = setUp('inertia', engine);
    const words = wordsOf(composePage(setup, { worksheet }));
    expect(words).toMatch(/Warnings ! “Mass of the rod” was not given.* Steps /);
    for (const warning of warningsOf(setup, true)) expect(words).toContain(warning);
    expect(wordsOf(composePage(setUp('inertia'), { worksheet }))).not.toContain('Warning');
  });

  it('never calls an unchecked point or result agreed', () => {
    const words = wordsOf(composePage(setUp(unchecked(1)), {}));
    expect(words).toContain('1 unchecked m');
    expect(words).toMatch(/0 of 1 point agrees? with the solver; 1 unchecked/);
  });
});

describe('workings', () => {
  const engine = {
    masses: [{ mass: '8 kg', radius: '0.2 m', angle: 30, position: '0.25 m' }],
    planes: [0, 1].map((n) => ({ position: `${n} m`, radius: '0.1 m' })),
  };
  const printed = (worksheet: boolean) =>
    wordsOf(composePage(setUp('balance-weights', engine), { worksheet })).replaceAll(BLANK, '_');

  it('has the table of planes, with shared units in its heading', () => {
    expect(printed(false)).toContain('(kg) (m) (kg·m) (m) (kg·m²)');
    expect(printed(false)).toContain('1 8 0.2 30° 1.6 0.25 0.4 B 4 0.1 210° 0.4 1 0.4');
  });

  it('sets a table too wide for its column in parts, and cuts no number short', () => {
    const cells = Array.from({ length: 14 }, (_, n) => `${1234567 * (n + 1)}`);
    const table = { title: 'Wide', columns: cells.map((_, n) => `c${n}`), rows: [{ cells }] };
    const words = wordsOf(
      composePage(setUp({ ...findConstruction('klein'), workings: () => [table] }), {}),
    );
    expect(words.split(' ')).toEqual(expect.arrayContaining(cells));
  });

  it('leaves blank on a worksheet what is to be found', () => {
    expect(printed(true)).toContain('1 8 0.2 30° _ 0.25 _ B _ 0.1 _ _ 1 _');
  });
});

it('gives many cranks at one angle one label, in the end view and on a polygon', () => {
  const cranks = Array.from({ length: 12 }, (_, n) => ({
    mass: '5 kg',
    angle: n < 9 ? 0 : 120,
    position: `${n} m`,
  }));
  const labelsOf = (figure: string) =>
    composePage(setUp('balance', { cranks }), {
      figures: [figure, 'side', 'forceCurves'],
      fit: 'cycle',
    }).picture.texts.map(({ text }) => text);
  for (const figure of ['end', 'primaryForce'])
    expect(labelsOf(figure)).toEqual(expect.arrayContaining(['1–9', '10–12']));
});

describe('a printed figure', () => {
  it('has one unit on both axes of a polar diagram that is taller than it is wide', () => {
    const units = composePage(setUp('balance-vee'), {}).picture.texts.filter(({ text }) =>
      /^k?N$/.test(text),
    );
    expect(units.slice(0, 2).map(({ text }) => text)).toEqual(['kN', 'kN']);
  });

  it.each(['forces', 'flywheel'])('has no scrap of the cylinder that %s leaves out', (name) => {
    const { paths } = composePage(setUp(name), { angle: 40 }).picture;
    const walls = paths.filter(({ pen }) => pen === FRAME).map(({ points }) => points.length / 2);
    // The two guides are straight, and a cylinder's wall has corners.
    expect(walls).toEqual([2, 2]);
  });
});

describe('TikZ', () => {
  // At 90° the instant centre is at infinity, far past the largest dimension that TeX has.
  const documentFor = (name: string) => toTikz(name, {}, { angle: 90, title: AWKWARD });

  it.each(NAMES)('of %s is plain ASCII, balanced, and within the page', (name) => {
    const tex = documentFor(name);
    expect(tex).toMatch(/^[\n -~]+\\end\{document\}\n$/);
    expect(tex.split('{').length).toBe(tex.split('}').length);
    expect(tex).not.toMatch(/\\input|NaN|Infinity|(?<!\\)[%#&$]/);
    const sizes = [...tex.matchAll(/\((-?[\d.e+]+),(-?[\d.e+]+)\)/g)].flatMap(([, x, y]) => [
      +x,
      +y,
    ]);
    expect(sizes.filter((size) => !(size >= 0 && size <= 297))).toEqual([]);
  });

  it('keeps accents, and marks what it has no glyph for', () => {
    expect(texText('é ω² 曲')).toBe("\\'{e} \\ensuremath{\\omega}\\ensuremath{^{2}} ?");
    // No two may come out alike, as they would if a mark were dropped.
    const printed = Array.from('eêẹệếểiıįịdđDĐoơởsșş£§', texText);
    expect(new Set(printed).size).toBe(printed.length);
    expect(printed.join('')).not.toContain('?');
    expect(texText('e\u0330')).toBe('?');
  });
});

describe('CSV', () => {
  it('holds every result in full, with its unit in the heading', () => {
    const csv = toCsv('inertia', {}, { angles: [90, 120], units: 'imperial' });
    const { data } = Papa.parse<Record<string, string>>(csv.trim(), { header: true });
    const { inertiaEffort } = evaluate('inertia', {}, { angle: 120, units: 'imperial' }).results;
    expect(data[0]['s constructed (in)']).toBe('Infinity');
    expect(inertiaEffort.constructed).toBeLessThan(0);
    expect(Number(data[1]['inertiaEffort constructed (lbf)'])).toBe(inertiaEffort.constructed);
  });

  it.each(['=1+1', '+1', '-1+A1', '@SUM(A1)', ' =1', '\t=1'])(
    'keeps %j from running as a formula',
    (title) => {
      expect(toCsv('klein', {}, { title, angles: [0] })).toMatch(/^'/);
    },
  );

  it('quotes separators, and leaves negative numbers alone', () => {
    expect(csvText([['a,"b"', 'c;=1', -1.5, NaN]])).toBe(`"a,""b""","c;'=1",-1.5,undefined\n`);
  });
});
