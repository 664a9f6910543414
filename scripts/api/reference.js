import { specifierOf } from '../build/layout.js';
import { blocks, code, page, section, table } from './markdown.js';
import { declarationsOf } from './members.js';
import { lineage } from './model.js';

/** The pages that hold what is not a class, and the kinds on each. */
const SHARED_PAGES = {
  interfaces: ['Delegates and other interfaces', 'interface'],
  types: ['Types', 'type'],
  values: ['Functions and objects', 'function', 'const', 'reexport'],
};

/** Where an export is described, from docs/api. */
export function addressOf({ name, kind }) {
  const shared = Object.keys(SHARED_PAGES).find((key) => SHARED_PAGES[key].includes(kind));
  return shared ? `${shared}.md#${name.toLowerCase()}` : `${name}.md`;
}

const linkTo = (item) => `[${item.name}](${addressOf(item)})`;
const summaryOf = ({ doc }) => doc.split(/(?<=\.)\s/)[0];
const imports = (subpaths) => subpaths.map((name) => code(specifierOf(name))).join(' or ');

function memberList(members) {
  const mapped = members.filter(({ isMapped }) => isMapped);
  const items = members
    .filter(({ isMapped }) => !isMapped)
    .flatMap((member) =>
      declarationsOf(member).map(({ text, takes, doc }, index) => {
        const note = [doc || (!index && member.doc), takes && `Takes ${code(takes)}.`];
        const description = note.filter(Boolean).join(' ').replaceAll('\n\n', ' ');
        return `- ${code(text)}${description && `\\\n  ${description}`}`;
      }),
    );
  const names = mapped.map(({ name }) => code(name)).join(', ');
  if (names) items.push(`- ${names}\\\n  Each is a ${code(mapped[0].type)}.`);
  return items.join('\n');
}

function memberSections({ members }) {
  const own = members.filter(({ subpaths }) => !subpaths);
  const isConstructor = ({ name }) => name === 'constructor';
  const instance = own.filter((member) => !member.isStatic && !isConstructor(member));
  const extensions = new Set(members.filter((m) => m.subpaths).map((m) => imports(m.subpaths)));
  return [
    section('## Creating', memberList(own.filter(isConstructor))),
    section('## Static members', memberList(own.filter(({ isStatic }) => isStatic))),
    section('## Properties', memberList(instance.filter(({ type }) => type))),
    section('## Methods', memberList(instance.filter(({ type }) => !type))),
    ...[...extensions].sort().map((heading) => {
      const added = members.filter(({ subpaths }) => subpaths && imports(subpaths) === heading);
      return section(`## With ${heading}`, memberList(added));
    }),
  ];
}

function markupSections(item, level) {
  const attribute = ({ name, property, doc, expected, initial }) => [
    code(name),
    property && code(property),
    expected?.replaceAll('"', '`') ?? doc,
    initial && code(initial),
  ];
  const event = ({ name, type, doc }) => [code(name), code(type), doc];
  const named = ({ name, doc }) => [name ? code(name) : 'The default', doc];
  return [
    ['Attributes', ['Attribute', 'Property', 'Value', 'Default'], item.attributes.map(attribute)],
    ['Events', ['Event', 'Type', 'When'], item.events.map(event)],
    ['Slots', ['Slot', 'Holds'], item.slots.map(named)],
    ['Parts', ['Part', 'Is'], item.parts.map(named)],
    ['Custom properties', ['Property', 'Is'], item.cssProperties.map(named)],
  ].map(([title, headings, rows]) => section(`${level} ${title}`, table(headings, rows)));
}

function facts(item, model) {
  const ancestors = lineage(model, item).slice(1).map(linkTo);
  const foreign = lineage(model, item).at(-1).bases.map(code);
  return [
    item.tag && `The tag is ${code(`<${item.tag}>`)}.`,
    item.bases.length && `Inherits from ${[...ancestors, ...foreign].join(', ')}.`,
    `Import it from ${imports([...item.subpaths, 'index'])}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Code cannot hold links, so the exports that it names are linked below it. */
function seeAlso(text, item, model) {
  const names = new Set(text.match(/\b[A-Z]\w+/g));
  names.delete(item.name);
  const links = [...names].sort().flatMap((name) => model.exports.get(name) ?? []);
  return links.length ? `See also ${links.map(linkTo).join(', ')}.` : '';
}

function classPage(item, model) {
  const body = blocks(markupSections(item, '##'), memberSections(item));
  const related = section('## Related', seeAlso(body, item, model));
  return page(item.name, item.doc, facts(item, model), body, related);
}

function sharedSection(item, model) {
  const { name, typeParameters, type, signatures = [] } = item;
  const body = blocks(
    type && code(`type ${name}${typeParameters} = ${type}`),
    signatures.map(({ text }) => code(name + text)),
    memberList(item.members),
    markupSections(item, '###'),
  );
  return blocks(`## ${name}`, item.doc, facts(item, model), body, seeAlso(body, item, model));
}

function indexPage(items, model) {
  const classes = items.filter(({ kind }) => kind === 'class');
  const elements = classes.filter(({ tag }) => tag);
  const others = classes.filter(({ tag }) => !tag);
  const subpathRows = model.entries.flatMap(({ name, includes }) => {
    const own = items.filter((item) => item.subpaths.includes(name));
    const values = own.filter(({ kind }) => kind !== 'interface' && kind !== 'type');
    const extended = classes.filter((c) => c.members.some((m) => m.subpaths?.includes(name)));
    const links = [values, extended].map((list) => list.map(linkTo).join(', '));
    return links.join('')
      ? [[code(specifierOf(name)), ...links, includes.map(code).join(', ')]]
      : [];
  });
  return page(
    'API reference',
    "Every export of `uikit-elements`. A class's page lists what it adds to its superclass. [UIKit coverage](../uikit-coverage.md) compares the members with UIKit's, and [record.txt](record.txt) has all of this without the prose.",
    Object.entries(SHARED_PAGES)
      .map(([file, [title]]) => `- [${title}](${file}.md)`)
      .join('\n'),
    '## Elements',
    table(
      ['Class', 'Tag', 'Is'],
      elements.map((item) => [linkTo(item), code(item.tag), summaryOf(item)]),
    ),
    '## Other classes',
    table(
      ['Class', 'Is'],
      others.map((item) => [linkTo(item), summaryOf(item)]),
    ),
    '## Subpaths',
    '`uikit-elements` has everything. So has `uikit-elements/classes`, which defines no tag until a class is first used.',
    table(['Subpath', 'Exports', 'Adds members to', 'Includes'], subpathRows),
    '## In an editor',
    'The package has a Custom Elements Manifest, which tools find through `customElements` in its `package.json`. For completion of tags and attributes in VS Code, add `node_modules/uikit-elements/dist/html-custom-data.json` to the `html.customData` setting.',
  );
}

/** The pages of the API reference, by file name. */
export function reference(model) {
  const items = [...model.exports.values()];
  const pages = { 'README.md': indexPage(items, model) };
  for (const item of items)
    if (item.kind === 'class') pages[addressOf(item)] = classPage(item, model);
  for (const [file, [title, ...kinds]] of Object.entries(SHARED_PAGES)) {
    const shown = items.filter(({ kind }) => kinds.includes(kind));
    pages[`${file}.md`] = page(title, ...shown.map((item) => sharedSection(item, model)));
  }
  return pages;
}
