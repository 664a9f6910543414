import { specifierOf } from '../build/layout.js';
import { declarationsOf } from './members.js';

const HEADER = `# The public API of uikit-elements. Written by \`npm run api\`; \`npm run api:check\` compares it.
# "from" names the subpaths that install a member, where not every one with its class does.`;

const byName = (a, b) => (a.name < b.name ? -1 : +(a.name > b.name));
const block = (head, lines) => [head, ...lines.map((line) => `  ${line}`)].join('\n');

function entryBlock(entry, model) {
  const included = model.entries.filter(({ name }) => entry.includes.includes(name));
  const own = (list) => entry[list].filter((name) => !included.some((e) => e[list].includes(name)));
  return block(`entry ${specifierOf(entry.name)}`, [
    ...entry.includes.map((name) => `includes ${specifierOf(name)}`),
    ...own('tags').map((tag) => `defines ${tag}`),
    ...own('exports').map((name) => `export ${name}`),
  ]);
}

function memberLines(member) {
  const from = member.subpaths ? `  # from ${member.subpaths.join(', ')}` : '';
  return declarationsOf(member).map(
    ({ text, takes }) => `${text}${takes ? `, takes ${takes}` : ''}${from}`,
  );
}

function exportBlock(item) {
  const { kind, name, typeParameters, bases, type, signatures = [] } = item;
  const tail = (bases.length ? ` extends ${bases.join(', ')}` : '') + (type ? ` = ${type}` : '');
  const listed = (list, line) => item[list].toSorted(byName).flatMap(line);
  return block(`${kind} ${name}${typeParameters}${tail}`, [
    ...signatures.map(({ text }) => name + text),
    ...(item.tag ? [`@tag ${item.tag}`] : []),
    ...listed('attributes', (a) => `@attribute ${a.name}${a.expected ? `: ${a.expected}` : ''}`),
    ...listed('events', (event) => `@event ${event.name}: ${event.type}`),
    ...listed('slots', (slot) => `@slot ${slot.name || 'default'}`),
    ...listed('parts', (part) => `@part ${part.name}`),
    ...listed('cssProperties', (property) => `@property ${property.name}`),
    ...listed('members', (member) => (member.isPlainOverride ? [] : memberLines(member))),
  ]);
}

/** The public API as text, sorted and with a line for each name, so that a diff shows what changed. */
export function record(model) {
  const entries = model.entries.toSorted(byName).map((entry) => entryBlock(entry, model));
  return [HEADER, ...entries, ...[...model.exports.values()].map(exportBlock)].join('\n') + '\n';
}

function parse(text) {
  const blocks = new Map();
  let current;
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith('  ')) current.lines.push(line.trim());
    else if (/^\w/.test(line)) {
      const [, kind, name] = /^(\w+) ([\w/-]+)/.exec(line);
      blocks.set(name, (current = { kind, name, head: line, lines: [] }));
    }
  }
  return blocks;
}

function nameIn(owner, line) {
  const [, kind, name] = /^@(\w+) ([\w-]+)/.exec(line) ?? [];
  if (kind) return `the ${kind} ${name} of ${owner}`;
  const [, isStatic, member] = /^(?:protected )?(static )?(?:readonly )?([^:?(<]+)/.exec(line);
  return `${isStatic ?? ''}${owner}.${member}`;
}

/** Every name in a record, with all that is said of it. What an entry passes on counts. */
function namesIn(text) {
  const blocks = parse(text);
  const names = new Map();
  const add = (name, fact) => names.set(name, (names.get(name) ?? '') + fact);
  const addEntry = (entry, { lines }) => {
    for (const [verb, name] of lines.map((line) => line.split(' '))) {
      if (verb === 'includes') addEntry(entry, blocks.get(name));
      else names.set(`${verb === 'defines' ? `<${name}>` : name} from ${entry}`, '');
    }
  };
  for (const owner of blocks.values()) {
    add(owner.name, owner.head);
    if (owner.kind === 'entry') addEntry(owner.name, owner);
    else for (const line of owner.lines) add(nameIn(owner.name, line), line);
  }
  return names;
}

/** `A from x`, `A from y` become `A from x, y`. */
function merged(names) {
  const groups = new Map();
  for (const [name, entry] of names.map((text) => text.split(' from '))) {
    const key = entry ? `${name} from ` : name;
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  return [...groups].map(([key, entries]) => key + entries.join(', '));
}

/** The names that are in the record `before` and not in `after`, those that changed, and new ones. */
export function compareRecords(before, after) {
  const [old, now] = [before, after].map(namesIn);
  return {
    gone: merged([...old.keys()].filter((name) => !now.has(name))),
    changed: [...old.keys()].filter((name) => now.has(name) && now.get(name) !== old.get(name)),
    added: merged([...now.keys()].filter((name) => !old.has(name))),
  };
}
