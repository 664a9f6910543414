import { relative, sep } from 'node:path';
import { root } from '../lib/paths.js';
import { measureCoverage } from './coverage.js';
import { lineage } from './model.js';

export const CATALOG = 'packages/development/src/catalog.ts';
export const UNBUILT_CATALOG = 'packages/development/src/unbuilt/catalog.ts';

const HEADER = '// Written by `npm run api`. Edit the source, not this file.';

const workspaceOf = ({ file }) => relative(root, file).split(sep)[1];

const importsOf = (classes) =>
  [...new Set(classes.map(workspaceOf))].sort().map((workspace) => {
    const names = classes.filter((item) => workspaceOf(item) === workspace).map(({ name }) => name);
    return `import { ${names.join(', ')} } from '@uikit-elements/${workspace}';`;
  });

/** Of several subpaths that would do, the one with the fewest tags, and then the least code. */
function leanest(model, subpaths) {
  return model.entries
    .filter(({ name }) => subpaths.includes(name))
    .toSorted((a, b) => a.tags.length - b.tags.length || a.code.length - b.code.length)[0].name;
}

/** Whether the library uses the name, as in `view.draw?.()`, where the member may be absent. */
function isProbed(model, item, { name, givers, isStatic }) {
  const use = new RegExp(isStatic ? `${item.name}\\d*\\.${name}\\b` : `[."'\`{,]${name}\\b`);
  return model.entries.some((entry) => !givers.includes(entry.name) && use.test(entry.code));
}

/** The members that a class gets from other subpaths than its own, in a group for each. */
function additionsTo(model, item) {
  const groups = new Map();
  for (const member of item.members.filter(({ subpaths }) => subpaths)) {
    const key = `${member.givers}`;
    groups.set(key, [...(groups.get(key) ?? []), member]);
  }
  return [...groups.values()].map((members) => {
    const namesWhere = (test) => members.filter(test).map(({ name }) => name);
    const isWatched = (member) => !member.isOptional && !isProbed(model, item, member);
    const givesAttribute = ({ property, file }) =>
      members.some((member) => (property ? member.name === property : member.file === file));
    return {
      entry: leanest(model, members[0].subpaths),
      members: namesWhere((member) => !member.isStatic),
      statics: namesWhere((member) => member.isStatic),
      watched: namesWhere(isWatched),
      attributes: item.attributes.filter(givesAttribute).map(({ name }) => name),
    };
  });
}

/** The source of the table from which the development checks name a missing import. */
export function catalog(model) {
  const items = [...model.exports.values()].filter(({ kind }) => kind === 'class');
  const owners = items.filter(({ members }) => members.some(({ subpaths }) => subpaths));
  const tags = items
    .filter(({ tag }) => tag)
    .map(({ tag, subpaths }) => `  ['${tag}', '${leanest(model, subpaths)}'],`);
  const additions = owners.flatMap((item) =>
    additionsTo(model, item).flatMap(({ entry, ...lists }) => [
      '  {',
      `    Class: ${item.name},`,
      `    entry: '${entry}',`,
      ...Object.entries(lists).map(
        ([key, names]) => `    ${key}: [${names.map((name) => `'${name}'`).join(', ')}],`,
      ),
      '  },',
    ]),
  );
  const attributes = items.flatMap((item) => item.attributes.map(({ name }) => `'${name}'`));
  return [
    HEADER,
    ...importsOf(owners),
    "import type { Addition } from './addition.js';",
    '',
    '/** The entry point that defines each tag. */',
    'export const entriesByTag = new Map([',
    ...tags,
    ']);',
    '',
    '/** The attributes of all classes, declared or not. None of them is a slip for another. */',
    `export const allAttributes = new Set([${[...new Set(attributes)].sort().join(', ')}]);`,
    '',
    'export const additions: Addition[] = [',
    ...additions,
    '];',
    '',
  ].join('\n');
}

/** The source of the table of UIKit's assignable properties that the library does not have. */
export function unbuiltCatalog(model, data) {
  // A subclass may get the member from a category, whose absence has a warning of its own.
  const isInSubclass = (item, name) =>
    [...model.exports.values()].some(
      (other) =>
        other.members?.some((member) => member.name === name && member.isExtension) &&
        lineage(model, other).includes(item),
    );
  const rows = measureCoverage(model, data).flatMap(({ item, unbuilt, meaningless }) => {
    const names = [...unbuilt, ...meaningless]
      .filter(({ selector, isReadOnly }) => !isReadOnly && /^\w+$/.test(selector))
      .map(({ selector, ours }) => ours ?? selector)
      .filter((name) => !isInSubclass(item, name))
      .map((name) => `'${name}'`);
    return item?.kind === 'class' && names.length ? [{ item, names }] : [];
  });
  return [
    HEADER,
    ...importsOf(rows.map(({ item }) => item)),
    '',
    "/** UIKit's assignable properties that the library does not have, by class. */",
    'export const unbuiltProperties: [Class: { name: string; prototype: object }, names: string[]][] = [',
    ...rows.map(({ item, names }) => `  [${item.name}, [${names.join(', ')}]],`),
    '];',
    '',
  ].join('\n');
}
