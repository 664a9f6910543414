import ts from 'typescript';
import { docOf, fileOf, hasModifier, isInternal, isOurs } from './symbols.js';

const { ModifierFlags, SymbolFlags } = ts;

/** What the browser calls. The library overrides these for itself, and adds nothing. */
const PLUMBING = /^(prototype|formAssociated|(add|remove)EventListener|\w+Callback)$/;

/** Whether a member comes from Lit in the first place, however often it is overridden since. */
function isLits(name, type) {
  const declarations = type.symbol?.declarations ?? [];
  return declarations.some((node) => fileOf(node).includes('/@lit/'))
    ? declarations.some(({ members }) => members?.some((member) => member.name?.text === name))
    : !!(type.target ?? type).getBaseTypes()?.some((base) => isLits(name, base));
}

const isPublic = (node) =>
  isOurs(node) &&
  !isInternal(node) &&
  !(node.name && ts.isPrivateIdentifier(node.name)) &&
  !hasModifier(node, ModifierFlags.Private);

const firstDoc = (nodes) => nodes.map(docOf).find(Boolean) ?? '';

function describeSignatures(signatures, text) {
  return signatures
    .filter(({ declaration }) => declaration && isPublic(declaration))
    .map((signature) => ({ ...text.signature(signature), doc: docOf(signature.declaration) }));
}

/** A property, a method, or an exported function or constant. */
export function describeMember(symbol, { checker, text }, isStatic = false) {
  const nodes = symbol.declarations.filter(isPublic);
  const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
  const member = {
    name: symbol.name.replace(/^__@(\w+)@\d+$/, '[$1]'),
    doc: firstDoc(nodes),
    file: fileOf(nodes[0]),
    isStatic,
    isOptional: !!(symbol.flags & SymbolFlags.Optional),
    isProtected: hasModifier(nodes[0], ModifierFlags.Protected),
    isExtension: !!ts.findAncestor(nodes[0], ts.isModuleDeclaration) || undefined,
    signatures: describeSignatures(type.getCallSignatures(), text),
  };
  // An object of functions, such as `inspector`, is documented where they are written.
  member.doc ||= member.signatures[0]?.doc ?? '';
  if (symbol.flags & (SymbolFlags.Method | SymbolFlags.Function)) return member;
  const setter = nodes.find(ts.isSetAccessor);
  const reads = text.ofSymbol(symbol, nodes.find(ts.isGetAccessor) ?? nodes[0]);
  const takes = setter && text.of(setter.parameters[0].type, type);
  const isReadonly =
    symbol.flags & SymbolFlags.Accessor
      ? !setter
      : hasModifier(nodes[0], ModifierFlags.Readonly) || ts.isVariableDeclaration(nodes[0]);
  return { ...member, type: reads, takes: takes === reads ? undefined : takes, isReadonly };
}

/** How a member is declared: a line for each overload, with the doc comment of each. */
export function declarationsOf(member) {
  const { name, type, takes, doc } = member;
  const head =
    (member.isProtected ? 'protected ' : '') +
    (member.isStatic ? 'static ' : '') +
    (member.isReadonly ? 'readonly ' : '') +
    name +
    (member.isOptional ? '?' : '');
  if (type) return [{ text: `${head}: ${type}`, takes, doc }];
  return member.signatures.map((signature) => ({
    text: head + signature.text,
    doc: signature.doc,
  }));
}

const textOf = (member) =>
  declarationsOf({ ...member, isOptional: false })
    .map(({ text, takes }) => [text, takes])
    .join();

/** A member that a mapped type makes, such as a named colour, has no declaration. */
function describeMapped(symbol, { text }, isStatic) {
  const type = text.ofSymbol(symbol);
  return {
    name: symbol.name,
    type,
    doc: '',
    signatures: [],
    isStatic,
    isReadonly: true,
    isMapped: true,
  };
}

function membersOfType(type, bases, context, isStatic) {
  return type.getProperties().flatMap((symbol) => {
    const Class = context.checker.getDeclaredTypeOfSymbol(type.symbol);
    if (PLUMBING.test(symbol.name) || isLits(symbol.name, Class)) return [];
    if (!symbol.declarations?.length) return describeMapped(symbol, context, isStatic);
    const nodes = symbol.declarations.filter(isPublic);
    if (!nodes.length) return [];
    const inherited = bases
      .map((base) => base.getProperties().find(({ name }) => name === symbol.name))
      .find((found) => found?.declarations.some(isOurs));
    if (inherited?.declarations[0] === symbol.declarations[0]) return [];
    // An override of an internal member is internal too.
    if (inherited && !inherited.declarations.some(isPublic)) return [];
    const member = describeMember(symbol, context, isStatic);
    if (!inherited) return [member];
    const original = describeMember(inherited, context, isStatic);
    const isSame = textOf(original) === textOf(member);
    // Methods are overridden for the library's own ends, often with fewer parameters.
    if ((isSame || !member.type) && !member.doc) return [];
    return [{ ...member, doc: member.doc || original.doc, isPlainOverride: isSame }];
  });
}

/**
 * The members of a class or interface, less those that it inherits from the exported `bases`.
 * Those of categories, and of bases that no entry exports, count as its own.
 */
export function membersOf(symbol, bases, context) {
  const { checker, text } = context;
  const instance = membersOfType(checker.getDeclaredTypeOfSymbol(symbol), bases, context, false);
  if (!(symbol.flags & SymbolFlags.Value)) return instance;
  const type = checker.getTypeOfSymbol(symbol);
  const staticBases = bases.map((base) => checker.getTypeOfSymbol(base.symbol));
  const signatures = describeSignatures(type.getConstructSignatures(), text);
  const [first] = type.getConstructSignatures();
  const isInherited = staticBases.some(
    (base) => base.getConstructSignatures()[0].declaration === first.declaration,
  );
  const constructors =
    !isInherited && signatures.some(({ parameters }) => parameters.length)
      ? [{ name: 'constructor', doc: signatures[0].doc, signatures }]
      : [];
  return [...constructors, ...membersOfType(type, staticBases, context, true), ...instance];
}
