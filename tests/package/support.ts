import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { launchChromium } from '../support/chromium.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** A user's environment: without what npm and the test runner set for their own scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|VITEST|GIT_(DIR|INDEX_FILE|WORK_TREE))/.test(
        name,
      ),
  ),
);

/** All that the package is built from. */
const SOURCES =
  'src constructions scripts LICENSE README.md .gitignore .npmrc package.json package-lock.json tsconfig.json tsconfig.types.json vite.config.ts'.split(
    ' ',
  );

/** Packing and installing build afresh, so they are done on a copy, away from the dist/ that other tests are reading. */
export function copySources(copy: string): string {
  for (const source of SOURCES) cpSync(join(ROOT, source), join(copy, source), { recursive: true });
  return copy;
}

export function run(command: string, args: string[], cwd = ROOT) {
  return new Promise<{ status: number | string; stdout: string; stderr: string }>((resolve) => {
    const shell = process.platform === 'win32' && command.startsWith('np');
    execFile(command, args, { cwd, env, shell, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? 'killed') : 0, stdout, stderr }),
    );
  });
}

/** The output of a command that must succeed. */
export async function output(command: string, args: string[], cwd = ROOT): Promise<string> {
  const { status, stdout, stderr } = await run(command, args, cwd);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} gave ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Serves a folder, opens one of its files for `visit`, and gives the errors that the page raised. */
export async function browse(folder: string, path: string, visit: (page: Page) => Promise<void>) {
  const server = createServer(({ url = '/' }, response) => {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    readFile(join(folder, pathname)).then(
      (body) =>
        response
          .writeHead(200, { 'Content-Type': TYPES[extname(pathname)] ?? 'text/plain' })
          .end(body),
      () => response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchChromium();
  const errors: string[] = [];
  try {
    const page = await browser.newPage({ viewport: { width: 1100, height: 1100 } });
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`);
    await visit(page);
  } finally {
    await browser.close();
    server.close();
  }
  return errors;
}
