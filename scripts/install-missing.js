// Lets `npm start`, `npm test` and `npm install ../checkout` work alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, devDependencies } = readJson('package.json');

const isInstalled = ([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
};

if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // No dependency needs a script, and this package's own would come back here. An outer `npm install -g` is not ours.
  const command = 'npm ci --include=dev --ignore-scripts --global=false --prefix=.';
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  process.exit(status ?? 1);
}
