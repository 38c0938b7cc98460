import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

test.each([
  ['src/solver/a.ts', '../geometry/lines.ts'],
  ['src/solver/a.ts', '../drafting/draw.ts'],
  ['src/drafting/macros/a.ts', '../../solver/vector.ts'],
  ['src/geometry/a.ts', '../solver/vector.ts'],
  ['constructions/a/steps.ts', './prediction.ts'],
  ['constructions/a/prediction.ts', './steps.ts'],
])('the linter stops %s importing %s', (file, source) => {
  const folder = mkdtempSync(join(tmpdir(), 'crankpin-lint-'));
  try {
    copyFileSync('.oxlintrc.json', join(folder, '.oxlintrc.json'));
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), `export { thing } from '${source}';\n`);
    const { stdout } = spawnSync(process.execPath, [resolve('node_modules/oxlint/bin/oxlint')], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(stdout).toContain('no-restricted-imports');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
