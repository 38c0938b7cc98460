// Installs those of the named programs that are missing, so that the tests run alone on a fresh Debian.
import { spawnSync } from 'node:child_process';
import { findProgram, howToGet, onPath, PROGRAMS } from './programs.js';

const missing = () => process.argv.slice(2).filter((name) => !findProgram(name));

function aptGet(...words) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', ...words];
  if (process.getuid?.() !== 0) command.unshift('sudo');
  console.log(command.join(' '));
  spawnSync(command[0], command.slice(1), { stdio: 'inherit' });
}

const packages = new Set(missing().flatMap((name) => PROGRAMS[name].packages));
if (packages.size > 0 && onPath('apt-get')) {
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', ...packages);
}
for (const name of missing()) {
  console.error(howToGet(name));
  process.exitCode = 1;
}
