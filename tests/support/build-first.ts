import { execSync } from 'node:child_process';

export default function buildFirst() {
  execSync('npm run site', {
    stdio: 'pipe',
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
