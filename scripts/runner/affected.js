import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/**
 * Files that reach a browser test only if it imports them or fetches them by name. Any other, such
 * as the harness or the lock file, can affect every test.
 */
const LOCAL_EFFECT =
  /^(packages\/[^/]+\/src|test\/(browser|demos|docs|package|unit)|scripts\/api|bench|demos|docs)\/|\.md$/;

/** The paths that the last commit and the uncommitted change touch, in the repository at `cwd`. */
export function changedFiles(cwd) {
  const lists = [
    ['log', '-z', '-1', '-m', '--first-parent', '--format=', '--name-only', '--no-renames'],
    ['diff', '-z', '--name-only', '--no-renames', 'HEAD'],
    ['ls-files', '-z', '--others', '--exclude-standard'],
  ].map((args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).split('\0'));
  return [...new Set(lists.flat())].filter(Boolean);
}

/** The `tests` whose result the `changed` files can alter. All paths are relative to `cwd`. */
export async function affectedTests({ cwd, tests, changed }) {
  if (!changed.every((file) => LOCAL_EFFECT.test(file))) return tests;
  const { metafile } = await build({
    entryPoints: tests,
    absWorkingDir: cwd,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const modules = Object.entries(metafile.inputs);
  const affected = new Set(changed);
  for (const [file] of modules.filter(([file]) => file.startsWith('test/'))) {
    const source = readFileSync(join(cwd, file), 'utf8');
    if (changed.some((path) => source.includes(`'/${path}'`))) affected.add(file);
  }
  // A set's iterator also visits what is added on the way.
  for (const file of affected) {
    for (const [importer, { imports }] of modules) {
      if (imports.some(({ path }) => path === file)) affected.add(importer);
    }
  }
  return tests.filter((test) => affected.has(test));
}
