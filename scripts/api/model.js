import { sourceProgram } from '../build/program.js';
import { codeOfEntries } from './entry-code.js';
import { readExports } from './exports.js';
import { libraryLoader } from './runtime.js';

/** These two have everything, so they say nothing about where a name comes from. */
const WHOLE = ['index', 'classes'];

/** An export and the exported types that it inherits from, nearest first. */
export function lineage(model, item) {
  const bases = item.bases.map((name) => model.exports.get(name)).filter(Boolean);
  return [item, ...bases.flatMap((base) => lineage(model, base))];
}

/** One of an export's lists, such as `events`, with what it inherits. `owner` says whose each is. */
export function withInherited(model, item, list) {
  const found = new Map();
  for (const owner of lineage(model, item)) {
    for (const element of owner[list]) {
      const key = `${element.isStatic ?? false} ${element.name}`;
      if (!found.has(key)) found.set(key, { ...element, owner });
    }
  }
  return [...found.values()];
}

/** The member at a key path, such as `layer.cornerRadius`. */
function memberAt(model, item, [name, ...rest]) {
  const member = withInherited(model, item, 'members').find((m) => m.name === name && !m.isStatic);
  return member && rest.length ? memberAt(model, model.exports.get(member.type), rest) : member;
}

/** The property that an attribute is named after: `read-only` and `readonly` give `readOnly`. */
function propertyFor(model, item, attribute) {
  const folded = attribute.replaceAll('-', '');
  return withInherited(model, item, 'members').find(
    ({ name, type }) => type && name.replace(/^is(?=[A-Z])/, '').toLowerCase() === folded,
  )?.name;
}

/** What an attribute with no value type takes, if its property's type is a list of words. */
function casesOf(model, type) {
  const text = model.exports.get(type)?.type ?? type;
  return /^'\w+'( \| '\w+')+$/.test(text) ? `one of ${text.match(/\w+/g).join(', ')}` : undefined;
}

function describeAttribute(model, item, { name, doc, file, path, spec }) {
  const property = path ?? propertyFor(model, item, name);
  const member = property && memberAt(model, item, property.split('.'));
  const initial = spec?.initial;
  const isPlain = ['string', 'number', 'boolean'].includes(typeof initial) && initial !== '';
  return {
    name,
    file,
    property: member && property,
    type: member?.type,
    doc: doc ?? member?.doc ?? 'As in HTML.',
    expected: spec?.type.expected.replace(/^given as /, '') ?? casesOf(model, member?.type),
    initial: isPlain ? `${initial}` : undefined,
  };
}

/** Gives elements their tags, and joins the attributes found at run time to those in doc tags. */
function addElements(model, { tags, classes, attributes }) {
  for (const [name, all] of attributes) {
    const item = model.exports.get(name);
    item.tag = tags.get(classes.get(name));
    const inherited = attributes.get(item.bases[0]);
    const own = new Map();
    for (const [name, [path, spec]] of all) {
      const isInherited = inherited?.has(name) && inherited.get(name)[1] === spec;
      if (!isInherited && !name.startsWith('aria-')) own.set(name, { name, path, spec });
    }
    for (const tagged of item.attributes)
      own.set(tagged.name, { ...own.get(tagged.name), ...tagged });
    item.attributes = [...own.values()].map((found) => describeAttribute(model, item, found));
  }
}

/** A label of `UIMenuInit` with no doc comment means what `UIMenu`'s property of that name does. */
function documentInitLabels(model) {
  for (const { name, members } of model.exports.values()) {
    const Class = name.endsWith('Init') && model.exports.get(name.slice(0, -'Init'.length));
    for (const label of Class ? members : [])
      label.doc ||= memberAt(model, Class, [label.name])?.doc ?? '';
  }
}

/** Whether a loaded class has a member. */
const holds = (Class, { name, isStatic }) => name in (isStatic ? Class : Class.prototype);

/** Notes on each export the subpaths that give it, and on each member those that add it. */
async function addSubpaths(model, classes, load) {
  const subpaths = model.entries.filter(({ name }) => !WHOLE.includes(name));
  const windows = new Map();
  const code = await codeOfEntries();
  for (const entry of model.entries) {
    const window = await load(entry.name);
    windows.set(entry, window);
    entry.code = code.get(entry.name);
    entry.tags = [...window.tags.values()].sort();
  }
  /** Leaves out those that only pass on another. */
  const origins = (givers) =>
    givers
      .filter(({ includes }) => !givers.some(({ name }) => includes.includes(name)))
      .map(({ name }) => name);
  const exportersOf = (item) => subpaths.filter(({ exports }) => exports.includes(item.name));
  for (const item of model.exports.values()) item.subpaths = origins(exportersOf(item));

  const bare = await load();
  for (const item of classes) {
    const giversOf = (member) =>
      subpaths.filter((entry) => holds(windows.get(entry).classes.get(item.name), member));
    const isInstalled = (member) => !holds(bare.classes.get(item.name), member);
    for (const member of item.members.filter(isInstalled)) {
      let givers = giversOf(member);
      // An optional override point does not exist at run time. It comes with its neighbours.
      if (!givers.length && member.isExtension) {
        const neighbours = item.members.filter((other) => other.file === member.file);
        givers =
          neighbours
            .filter(isInstalled)
            .map(giversOf)
            .find(({ length }) => length) ?? [];
      }
      const isAlwaysThere = exportersOf(item).every((entry) => givers.includes(entry));
      if (!givers.length || isAlwaysThere) continue;
      member.subpaths = origins(givers);
      member.givers = [...WHOLE, ...givers.map(({ name }) => name)];
    }
  }
}

/**
 * The public API: `entries`, and `exports` by name. Signatures and doc comments come from the type
 * checker. Tags, attributes and what each subpath adds come from loading the library.
 * `withSubpaths` loads every entry in turn, where otherwise one load will do.
 */
export async function buildModel({ withSubpaths = true } = {}) {
  const model = readExports(sourceProgram());
  const classes = [...model.exports.values()].filter(({ kind }) => kind === 'class');
  const load = await libraryLoader(classes);
  addElements(model, await load('index'));
  documentInitLabels(model);
  if (withSubpaths) await addSubpaths(model, classes, load);
  return model;
}
