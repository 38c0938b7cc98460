import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves the checkout on this computer, to any origin, with pages that a test adds. */
export async function serveCheckout() {
  const added = new Map();
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    const body =
      added.get(pathname) ??
      (await readFile(new URL(`../..${pathname}`, import.meta.url)).catch(() => undefined));
    response.writeHead(body ? 200 : pathname === '/favicon.ico' ? 204 : 404, {
      'Content-Type': TYPES[extname(pathname)] ?? 'text/plain',
      'Access-Control-Allow-Origin': '*',
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    /** Gives the new page's address. */
    add(markup) {
      const path = `/page-${added.size}.html`;
      added.set(path, `<!doctype html><title>Test</title>${markup}`);
      return origin + path;
    },
    close: () => server.close().closeAllConnections(),
  };
}
