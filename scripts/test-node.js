// Usage: test-node.js <directory> [files and --options=of node:test]
// Node 20's test runner neither expands globs nor looks for TypeScript files.
import { spawnSync } from 'node:child_process';
import { testFilesIn } from './lib/paths.js';

const [directory, ...rest] = process.argv.slice(2);
const options = rest.filter((argument) => argument.startsWith('-'));
const chosen = rest.filter((argument) => !argument.startsWith('-'));
const files = chosen.length ? chosen : testFilesIn(directory);
if (!files.length) throw new Error(`There are no *.test.ts files in ${directory}.`);

const { status } = spawnSync(
  process.execPath,
  ['--import', 'tsx', '--test', '--test-reporter=spec', ...options, ...files],
  { stdio: 'inherit' },
);
process.exitCode = status ?? 1;
