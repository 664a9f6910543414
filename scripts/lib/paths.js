import { accessSync, constants, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A new empty directory, removed when the process exits. */
export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'uikit-elements-'));
  process.once('exit', () => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  return directory;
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
