import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, inflateSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { withResolution } from '../../src/export/png.ts';
import { toSvg } from '../../src/index.ts';
import { toPdf } from '../../src/pdf.ts';
import { inkOfSvg } from '../ink/ink.ts';

const hasPoppler = spawnSync('pdftotext', ['-v']).status === 0;
const textOf = (pdf) => execFileSync('pdftotext', ['-raw', '-', '-'], { input: pdf }).toString();

/** The page's size and the corners of its paths, in millimetres. */
function geometryOf(pdf: Uint8Array) {
  const file = Buffer.from(pdf).toString('latin1');
  const toMillimetres = (points) => (points * 25.4) / 72;
  const content = [...file.matchAll(/\nstream\n(.*?)\nendstream/gs)]
    .filter(([, data]) => data.startsWith('x'))
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'))
    .find((data) => data.includes(' cm\n'));
  const scale = /^([\d.]+) 0 0 \1 0 0 cm$/m.exec(content)[1];
  return {
    size: /MediaBox \[0 0 (\S+) (\S+)\]/.exec(file).slice(1).map(toMillimetres),
    corners: [...content.matchAll(/^(\S+) (\S+) [ml]$/gm)].flatMap(([, ...spot]) =>
      spot.map((value) => toMillimetres(value * scale)),
    ),
  };
}

describe('PDF', () => {
  it.each(['A4', 'A3'] as const)('has the SVG’s every line, to 0.01 mm on %s', async (paper) => {
    const options = { paper, angle: 200 };
    const svg = toSvg('klein', {}, options);
    const pixel = Number(/scale\(([\d.]+)\)/.exec(svg)[1]);
    const wanted = inkOfSvg(svg).strokes.flatMap(({ spots }) => spots.flat());
    const { size, corners } = geometryOf(await toPdf('klein', {}, options));
    expect(svg).toContain(`viewBox="0 0 ${size.map((side) => +side.toFixed(3)).join(' ')}"`);
    expect(corners).toHaveLength(wanted.length);
    expect(corners.filter((value, n) => !(Math.abs(value - wanted[n] * pixel) < 0.01))).toEqual([]);
  });

  it.runIf(hasPoppler)('keeps its symbols and an accented title as text', async () => {
    const title = 'Đặng Müller, įệ £§ ı Задача θ ω φ ′ ₀ ² −';
    const text = textOf(await toPdf('inertia', {}, { title }));
    for (const words of [title, 'A₀', 'S′ − S', 'm/s²']) expect(text).toContain(words);
    expect(text).not.toContain('?');
  });

  it.runIf(hasPoppler)(
    'has a second page for the steps that the sheet has no room for',
    async () => {
      const [sheet, overleaf, ...rest] = textOf(await toPdf('forces')).split('\f');
      expect(sheet).toContain('They are on page 2.');
      expect(overleaf).toMatch(
        /^Forces on the bearings Page 2\nSteps\n1\. Draw the line of stroke/,
      );
      expect(overleaf).toContain('Q′N′/AB.');
      expect(rest).toEqual(['']);
      expect(textOf(await toPdf('klein')).split('\f')).toHaveLength(2);
    },
  );

  it('refuses a title that its fonts cannot set', async () => {
    await expect(toPdf('klein', {}, { title: 'Crank 曲柄' })).rejects.toThrow(
      'title: the PDF’s fonts have no "曲柄"',
    );
  });

  it('is written by the command', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'crankpin-pdf-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [out, quiet] = [join(folder, 'sheet.PDF'), { write: () => true }];
    expect(await main(['draw', 'klein', '--out', out], { stdout: quiet, stderr: quiet })).toBe(0);
    expect(geometryOf(readFileSync(out))).toEqual(geometryOf(await toPdf('klein')));
  });
});

describe('PNG', () => {
  const DOT = Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  );

  it('states its dots to the metre once, after its header', () => {
    const png = Buffer.from(withResolution(withResolution(DOT, 72), 300));
    const chunk = png.subarray(33, 54);
    expect(Buffer.concat([png.subarray(0, 33), png.subarray(54)])).toEqual(DOT);
    expect(chunk.toString('latin1', 0, 8)).toBe('\0\0\0\x09pHYs');
    expect([chunk.readUInt32BE(8), chunk.readUInt32BE(12), chunk[16]]).toEqual([11811, 11811, 1]);
    expect(chunk.readUInt32BE(17)).toBe(crc32(chunk.subarray(4, 17)));
  });
});
