import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copySources, output } from '../package/support.ts';

test('npm install ../checkout works on a fresh clone', { timeout: 600_000 }, async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'crankpin-checkout-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  copySources(join(scratch, 'checkout'));
  const app = join(scratch, 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "name": "app", "private": true }');
  await output(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', '../checkout'],
    app,
  );
  expect(await output('npx', ['--no', 'crankpin', 'verify', 'klein', '--at=30'], app)).toMatch(
    /^klein: agrees/,
  );
});
