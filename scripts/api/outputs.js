import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CATALOG, UNBUILT_CATALOG, catalog, unbuiltCatalog } from './catalog.js';
import { coveragePage } from './coverage.js';
import { record } from './record.js';
import { reference } from './reference.js';

/** Everything in this directory is generated. */
const DIRECTORY = 'docs/api';
export const RECORD = `${DIRECTORY}/record.txt`;

/** The text of each committed output, by its path from the root. */
export function outputsOf(model) {
  const members = readFileSync(new URL('uikit-members.txt', import.meta.url), 'utf8');
  const pages = Object.entries(reference(model));
  return {
    [RECORD]: record(model),
    [CATALOG]: catalog(model),
    [UNBUILT_CATALOG]: unbuiltCatalog(model, members),
    'docs/uikit-coverage.md': coveragePage(model, members),
    ...Object.fromEntries(pages.map(([name, text]) => [`${DIRECTORY}/${name}`, text])),
  };
}

/** A file's text, with the line ends that Git may have changed put back; undefined if it is absent. */
export function committed(root, path) {
  const file = join(root, path);
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
}

/** The paths under `root` that are out of date, missing or left over. */
export function stalePaths(root, outputs) {
  const directory = join(root, DIRECTORY);
  const present = existsSync(directory) ? readdirSync(directory) : [];
  const paths = new Set([
    ...Object.keys(outputs),
    ...present.filter((name) => name.endsWith('.md')).map((name) => `${DIRECTORY}/${name}`),
  ]);
  return [...paths].filter((path) => committed(root, path) !== outputs[path]);
}

export function writeOutputs(root, outputs) {
  for (const path of stalePaths(root, outputs)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (path in outputs) writeFileSync(join(root, path), outputs[path]);
    else rmSync(join(root, path));
  }
}
