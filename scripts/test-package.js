// Usage: test-package.js [files and --options=of node:test]
// Each test file runs in a process of its own, and would otherwise build and pack for itself.
import { spawnSync } from 'node:child_process';
import { tarball } from '../test/package/install.ts';

const { status } = spawnSync(
  process.execPath,
  ['scripts/test-node.js', 'test/package', '--test-concurrency=1', ...process.argv.slice(2)],
  { stdio: 'inherit', env: { ...process.env, TARBALL: tarball() } },
);
process.exitCode = status ?? 1;
