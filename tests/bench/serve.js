import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Isolation sharpens `performance.now()` from 100 µs to 5 µs. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const read = (path) => readFileSync(new URL(path, import.meta.url));

/** Serves the page, the product's code, the workbench and the stock baselines on a free local port. */
export async function serve(product, workbench) {
  const pageFiles = readdirSync(new URL('page', import.meta.url));
  const files = new Map([
    ...pageFiles.map((name) => [`/page/${name}`, read(`page/${name}`)]),
    ...workbench.map(({ name, content }) => [`/workbench/${name}`, content]),
    ['/product.js', product],
    ['/jsxgraph.js', read('../../node_modules/jsxgraph/distrib/jsxgraphcore.js')],
    ['/jsxgraph.css', read('../../node_modules/jsxgraph/distrib/jsxgraph.css')],
    ['/cindy.js', read('../../node_modules/cindyjs/build/js/Cindy.js')],
  ]);
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return void response.writeHead(404).end();
    const headers = { ...ISOLATED, 'Content-Type': `${TYPES[extname(url)]}; charset=utf-8` };
    response.writeHead(200, headers).end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    pages: {
      bench: { url: `${origin}/page/index.html`, viewport: { width: 1280, height: 900 } },
      workbench: { url: `${origin}/workbench/index.html`, viewport: { width: 1366, height: 768 } },
    },
    close: () => server.close(),
  };
}
