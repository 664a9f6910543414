import { accessSync, constants, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atExit } from './exit.js';

/** The root of the checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A new empty directory, removed when the process exits. */
export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'uikit-elements-'));
  atExit(() => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  return directory;
}

/** The `*.test.ts` files under a directory of the checkout, as paths from its root. */
export function testFilesIn(directory) {
  return readdirSync(join(root, directory), { recursive: true })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => join(directory, name).replaceAll(sep, '/'))
    .sort();
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The program that the environment variable `setting` names, else the first of `names` on PATH,
 * else the first of `places` that exists, else undefined.
 */
export function findProgram({ setting, names = [], places = [] }, env = process.env) {
  const chosen = setting && env[setting];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`${setting} is "${chosen}", which is not a program. Correct it or unset it.`);
  }
  const directories = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = names.flatMap((name) => directories.map((directory) => join(directory, name)));
  return [...onPath, ...places].find(isProgram);
}

/** Where a Windows installer may have put `path`. */
export function windowsPlaces(path, env = process.env) {
  return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .map((directory) => join(directory, path));
}
