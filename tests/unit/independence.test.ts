import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const API = `export { solve } from './solver/a.ts'; export { macro } from './drafting/a.ts';`;
const takes = (name, from) => `import { ${name} } from '${from}';`;

function lint(files) {
  const folder = mkdtempSync(join(tmpdir(), 'crankpin-lint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, code] of Object.entries({ 'src/api.ts': API, ...files })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  return spawnSync(process.execPath, ['scripts/check-imports.js', folder], { encoding: 'utf8' });
}

test('each side may take its own names from the API, and the other’s types', () => {
  const { status, stderr } = lint({
    'constructions/a/steps.ts': takes('macro, type solve', '../../src/api.ts'),
    'constructions/a/prediction.ts': takes('solve', '../../src/api.ts'),
  });
  expect([status, stderr]).toEqual([0, '']);
});

test('the linter follows imports through other files and through the API', () => {
  const { status, stderr } = lint({
    'src/solver/a.ts': takes('b', '../input/b.ts'),
    'src/input/b.ts': takes('c', '../geometry/c.ts'),
    'src/drafting/macros/a.ts': takes('solve', '../../solver/a.ts'),
    'src/setup/a.ts': takes('all', '../../constructions/index.ts'),
    'src/verify/a.ts': takes('type Sheet', '../sheet/a.ts'),
    'constructions/a/steps.ts': takes('size', './sheet.ts'),
    'constructions/a/sheet.ts': takes('solve', '../../src/api.ts'),
    'constructions/b/prediction.ts': takes('draw', './steps.ts'),
    'constructions/b/index.ts': takes('macro', '../../src/drafting/a.ts'),
  });
  expect(status).toBe(1);
  expect(stderr.trim().split('\n').sort()).toEqual([
    'A construction imports the public API alone: constructions/b/index.ts → src/drafting/a.ts',
    'Imports run one way: src/verify/a.ts → src/sheet/a.ts',
    'The core imports no construction: src/setup/a.ts → constructions/index.ts',
    'The drawing shares no code with the solver: constructions/a/steps.ts → constructions/a/sheet.ts → src/solver/a.ts',
    'The drawing shares no code with the solver: src/drafting/macros/a.ts → src/solver/a.ts',
    'The solver shares no code with the drawing: constructions/b/prediction.ts → constructions/b/steps.ts',
    'The solver shares no code with the drawing: src/solver/a.ts → src/input/b.ts → src/geometry/c.ts',
  ]);
});
