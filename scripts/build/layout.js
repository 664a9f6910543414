import { readdirSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { root } from '../lib/paths.js';

const entriesDirectory = join(root, 'packages/entries/src');

/** The source file of each entry point, by name. `index` is the package itself. */
export const entries = Object.fromEntries(
  readdirSync(entriesDirectory)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file.slice(0, -'.ts'.length), join(entriesDirectory, file)]),
);

export function isEntry(file) {
  return Object.values(entries).some((entry) => relative(entry, file) === '');
}

/** Entries and categories run for their effects. Any other module is dropped if it goes unused. */
export function hasSideEffects(file) {
  return isEntry(file) || basename(file) === 'category.ts';
}

/** The source file behind an import of a workspace: its index, or one of its categories. */
export function sourceOf(specifier) {
  const [, workspace, ...path] = specifier.split('/');
  return join(root, 'packages', workspace, 'src', `${path.join('/') || 'index'}.ts`);
}

/** What a user imports to get the entry `name`. */
export function specifierOf(name) {
  return name === 'index' ? 'uikit-elements' : `uikit-elements/${name}`;
}

/** Where a source file goes in dist/, less its extension: `view`, or `modules/core/view`. */
export function outputName(file) {
  const [workspace, , ...path] = relative(join(root, 'packages'), file).split(sep);
  const parts = workspace === 'entries' ? path : ['modules', workspace, ...path];
  return parts.join('/').replace(/\.ts$/, '');
}
