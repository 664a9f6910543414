import { basename } from 'node:path';
import ts from 'typescript';
import { entries } from '../build/layout.js';
import { describeMember, membersOf } from './members.js';
import { docOf, docTagsOf, fileOf, isInternal, isOurs, resolve } from './symbols.js';
import { TypeText } from './type-text.js';

const { SymbolFlags } = ts;

/** The doc tag behind each list of an export. */
const DOC_TAGS = {
  attributes: 'attr',
  events: 'fires',
  slots: 'slot',
  parts: 'csspart',
  cssProperties: 'cssprop',
};

export const TAGGED_LISTS = Object.keys(DOC_TAGS);

/** The entries that `source` passes on whole, with `export *`. */
function includesOf(source) {
  return source.statements
    .filter((node) => ts.isExportDeclaration(node) && !node.exportClause)
    .map((node) => node.moduleSpecifier.text)
    .filter((path) => /^\.\/[^/]+$/.test(path))
    .map((path) => basename(path, '.js'))
    .sort();
}

/** Splits a type's ancestry into the nearest bases that have a name outside, and those between. */
function ancestryOf(type, context, isClass) {
  const ancestry = { named: [], between: [] };
  for (const base of (type.target ?? type).getBaseTypes?.() ?? []) {
    const { symbol } = base;
    // A class takes a category's members by extending its interface, which is no superclass.
    const isMixin = isClass && !(symbol?.flags & SymbolFlags.Class);
    const isForeign = symbol?.flags & SymbolFlags.Class && !symbol.declarations.some(isOurs);
    if (isForeign || (!isMixin && context.publicNames.has(symbol))) {
      ancestry.named.push(base);
    } else if (symbol) {
      const { named, between } = ancestryOf(base, context, isClass);
      ancestry.named.push(...named);
      ancestry.between.push(symbol, ...between);
    }
  }
  return ancestry;
}

function describeObjectType(symbol, context) {
  const isClass = !!(symbol.flags & SymbolFlags.Class);
  const type = context.checker.getDeclaredTypeOfSymbol(symbol);
  const { named, between } = ancestryOf(type, context, isClass);
  const members = membersOf(symbol, named, context);
  const extensionFiles = symbol.declarations
    .filter((node) => ts.findAncestor(node.parent, ts.isModuleDeclaration))
    .map(fileOf);
  for (const member of members) member.isExtension ??= extensionFiles.includes(member.file);
  return {
    kind: isClass ? 'class' : 'interface',
    bases: named.map((base) => base.symbol.name),
    members,
    tagged: between.flatMap((base) => base.declarations),
  };
}

function describeKind(symbol, node, context) {
  if (!isOurs(node)) return { kind: 'reexport' };
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) {
    return describeObjectType(symbol, context);
  }
  const alias = symbol.declarations.find(ts.isTypeAliasDeclaration);
  const type = alias && context.text.of(alias.type);
  if (!(symbol.flags & SymbolFlags.Value)) return { kind: 'type', type };
  if (symbol.flags & SymbolFlags.Function) {
    return { kind: 'function', signatures: describeMember(symbol, context).signatures };
  }
  const value = context.checker.getTypeOfSymbol(symbol);
  const [call] = value.getCallSignatures();
  if (call) return { kind: 'function', signatures: [context.text.signature(call)] };
  // An instance of one of UIKit's classes has its members listed with the class.
  if (value.isClass() && /^(CA|CG|NS|UI)[A-Z]/.test(value.symbol.name)) {
    return { kind: 'const' };
  }
  const members = value
    .getProperties()
    .filter(({ declarations }) => declarations?.some((own) => isOurs(own) && !isInternal(own)))
    .map((member) => describeMember(member, context));
  return { kind: 'const', members, type };
}

function describeExport(name, symbol, context) {
  const node = symbol.valueDeclaration ?? symbol.declarations[0];
  context.text.owner = symbol;
  const { tagged = [], ...description } = describeKind(symbol, node, context);
  const nodes = [...symbol.declarations, ...tagged].filter(isOurs);
  const lists = Object.entries(DOC_TAGS).map(([list, tag]) => [
    list,
    nodes.flatMap((declaration) => docTagsOf(declaration, tag)),
  ]);
  return {
    name,
    file: fileOf(node),
    doc: isOurs(node) ? docOf(node) : `Lit's \`${name}\`, for subclasses with a template.`,
    typeParameters: ts.isFunctionLike(node) ? '' : context.text.parametersOf(node),
    bases: [],
    members: [],
    ...description,
    ...Object.fromEntries(lists),
  };
}

/** The type of each DOM event, the library's included, by name. */
function eventTypesOf({ checker, text }) {
  const map = checker.resolveName('HTMLElementEventMap', undefined, SymbolFlags.Interface, false);
  const events = checker.getDeclaredTypeOfSymbol(map).getProperties();
  return new Map(events.map((event) => [event.name, text.ofSymbol(event)]));
}

/** What the declarations say: each entry's names, and a description of each export. */
export function readExports(program) {
  const checker = program.getTypeChecker();
  const publicNames = new Map();
  const entryList = Object.entries(entries).map(([name, file]) => {
    const source = program.getSourceFile(file);
    const names = [];
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(source))) {
      const symbol = resolve(checker, alias);
      if (!symbol.declarations) throw new Error(`${file} exports ${alias.name}, which is missing.`);
      if (symbol.declarations.every(isInternal)) continue;
      publicNames.set(symbol, alias.name);
      names.push(alias.name);
    }
    return { name, includes: includesOf(source), exports: names.sort() };
  });
  const context = { checker, publicNames, text: new TypeText(checker, publicNames) };
  const exports = [...publicNames]
    .sort(([, a], [, b]) => (a < b ? -1 : 1))
    .map(([symbol, name]) => describeExport(name, symbol, context));
  const eventTypes = eventTypesOf(context);
  for (const event of exports.flatMap(({ events }) => events))
    event.type = eventTypes.get(event.name);
  return { entries: entryList, exports: new Map(exports.map((item) => [item.name, item])) };
}
