import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { composePage } from '../../src/export/page.ts';
import { constructions, toTikz } from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';
import { AWKWARD, strays } from '../unit/print-support.ts';

const ANGLES = [0, 88, 90, 200];
const folder = mkdtempSync(join(tmpdir(), 'crankpin-tex-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(constructions())('the printed sheet of $name', (construction) => {
  const { name, presets = [] } = construction;

  it('keeps within the border for every preset, at awkward angles and as a worksheet', () => {
    presets.forEach(({ engine }, n) => {
      const [setup, angle] = [setUp(construction, engine), ANGLES[n % ANGLES.length]];
      for (const paper of ['A4', 'A3'] as const)
        for (const worksheet of [false, true])
          expect(strays(composePage(setup, { paper, angle, worksheet }))).toEqual([]);
    });
  });

  it('compiles from TikZ to one page', () => {
    writeFileSync(join(folder, `${name}.tex`), toTikz(name, {}, { angle: 90, title: AWKWARD }));
    execFileSync(
      'pdflatex',
      ['-halt-on-error', '-interaction=batchmode', '-no-shell-escape', name],
      { cwd: folder },
    );
    const log = readFileSync(join(folder, `${name}.log`), 'latin1');
    expect(log).toContain('(1 page');
    expect(log).not.toMatch(/Missing character|Overfull|Font Warning/);
  });
});
