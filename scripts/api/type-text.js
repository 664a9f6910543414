import ts from 'typescript';
import { descendants, hasModifier, isInternal, isOurs, resolve } from './symbols.js';

const { ModifierFlags, SymbolFlags, TypeFlags } = ts;

const COMPUTING_TYPES =
  /^(Pick|Omit|Partial|Readonly|Required|Exclude|Extract|Parameters|ReturnType)$/;

/** Puts a type in parentheses if one of `operators` stands in it outside any bracket. */
function grouped(text, operators = /[|&]|=>/) {
  const innermost = /\([^()]*\)|\{[^{}]*\}/g;
  let outside = text;
  while (outside.match(innermost)) outside = outside.replace(innermost, '');
  return operators.test(outside) ? `(${text})` : text;
}

const oneLine = (text) =>
  text
    .replace(/\/\*.*?\*\/|\/\/.*?\n/gs, '')
    .replace(/\s+/g, ' ')
    .replace(/([([<]) (?:\| )?/g, '$1')
    .replace(/,? ([)\]>])/g, '$1')
    .replace(/; }/g, ' }')
    .replace(/(^|: )\| /g, '$1')
    .trim();

/**
 * Writes types as the source does, but spells out each one that no entry exports: its labels or
 * cases are public, and its name is not.
 */
export class TypeText {
  #checker;
  #publicNames;
  #expanding = new Set();
  /** The class or interface being described. Other classes' type parameters mean nothing in it. */
  owner;

  constructor(checker, publicNames) {
    this.#checker = checker;
    this.#publicNames = publicNames;
  }

  /** The text of `type`, which was written as `node` if that is given. */
  of(node, type) {
    return node && !this.#hasForeignParameter(node) ? oneLine(this.#node(node)) : this.#type(type);
  }

  /** The type of a property or parameter, less the `undefined` that `?` adds. */
  ofSymbol(symbol, declaration = symbol.declarations?.[0]) {
    const type = this.#checker.getTypeOfSymbol(symbol);
    const text = this.of(declaration?.type, type);
    const isOptional = declaration?.questionToken || declaration?.initializer;
    return isOptional ? text.replace(/ \| undefined$/, '') : text;
  }

  /** The type parameters of a declaration, in angle brackets. */
  parametersOf({ typeParameters }) {
    return typeParameters ? `<${typeParameters.map((node) => this.of(node)).join(', ')}>` : '';
  }

  /** A signature's `text`, and its parts. `labels` are the keys of its trailing object. */
  signature(signature, arrow = ': ') {
    const { declaration } = signature;
    const parameters = signature.parameters.map((symbol) => {
      const node = symbol.valueDeclaration;
      return {
        name: ts.isIdentifier(node.name) ? symbol.name.replace(/^_/, '') : 'labels',
        type: this.ofSymbol(symbol, node),
        optional: this.#checker.isOptionalParameter(node),
        rest: !!node.dotDotDotToken,
      };
    });
    const list = parameters.map(
      ({ name, type, optional, rest }) =>
        `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type}`,
    );
    const isConstructor = !declaration || ts.isConstructorDeclaration(declaration);
    const returns = isConstructor ? '' : this.of(declaration.type, signature.getReturnType());
    const head = `${declaration ? this.parametersOf(declaration) : ''}(${list.join(', ')})`;
    const text = returns ? head + arrow + returns : head;
    return { text, parameters, returns, labels: this.#labels(signature.parameters.at(-1)) };
  }

  #labels(parameter) {
    if (!parameter) return [];
    const type = this.#checker.getTypeOfSymbol(parameter).getNonNullableType();
    return (type.isUnion() ? type.types : [type])
      .filter((part) => !part.isClass())
      .flatMap((part) => part.getProperties().map(({ name }) => name));
  }

  #referredTo(node) {
    const name = ts.isTypeReferenceNode(node) ? node.typeName : node.exprName;
    const symbol = name && this.#checker.getSymbolAtLocation(name);
    return symbol && resolve(this.#checker, symbol);
  }

  #hasForeignParameter(root) {
    return [...descendants(root)].some((node) => {
      const symbol = this.#referredTo(node);
      if (!(symbol?.flags & SymbolFlags.TypeParameter)) return false;
      const { parent } = symbol.declarations[0];
      return parent.name && !ts.isFunctionLike(parent) && parent.name.text !== this.owner?.name;
    });
  }

  #isHidden(symbol) {
    return (
      !!symbol?.declarations?.every(isOurs) &&
      !(symbol.flags & (SymbolFlags.TypeParameter | SymbolFlags.Class)) &&
      !this.#publicNames.has(symbol)
    );
  }

  /** The text of a node that names something with no public name; otherwise undefined. */
  #spelledOut(node) {
    const symbol = this.#referredTo(node);
    const alias = this.#isHidden(symbol) && symbol.declarations.find(ts.isTypeAliasDeclaration);
    if (alias && !alias.typeParameters) return oneLine(this.#node(alias.type));
    // `Pick<Hidden, 'a'>` and `(typeof CASES)[number]` read better as their results.
    const isComputed =
      ts.isIndexedAccessTypeNode(node) ||
      (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) ||
      COMPUTING_TYPES.test(node.typeName?.text);
    const inside = isComputed ? [...descendants(node)] : [node];
    if (!inside.some((part) => this.#isHidden(this.#referredTo(part)))) return undefined;
    return this.#type(this.#checker.getTypeFromTypeNode(node), true);
  }

  #node(node) {
    const spelled = this.#spelledOut(node);
    if (spelled) {
      const { parent } = node;
      if (ts.isUnionTypeNode(parent)) return grouped(spelled, /=>/);
      const binds = ts.isArrayTypeNode(parent) || ts.isIntersectionTypeNode(parent);
      return binds ? grouped(spelled) : spelled;
    }
    // A file may import a type under a shorter name.
    if (ts.isIdentifier(node) && ts.isTypeReferenceNode(node.parent)) {
      return this.#publicNames.get(this.#referredTo(node.parent)) ?? node.text;
    }
    const source = node.getSourceFile().text;
    let text = '';
    let position = node.getStart();
    ts.forEachChild(node, (child) => {
      text += source.slice(position, child.getStart()) + this.#node(child);
      position = child.end;
    });
    return text + source.slice(position, node.end);
  }

  #named(symbol, typeArguments) {
    const list = typeArguments?.map((type) => this.#type(type)).join(', ');
    return (this.#publicNames.get(symbol) ?? symbol.name) + (list ? `<${list}>` : '');
  }

  #type(type, ignoresAlias = false) {
    const checker = this.#checker;
    const { aliasSymbol, symbol } = type;
    if (!ignoresAlias && this.#publicNames.has(aliasSymbol)) {
      return this.#named(aliasSymbol, type.aliasTypeArguments);
    }
    // The checker multiplies `A & (B | C)` out, and keeps what was written as the origin.
    if (type.origin?.isIntersection()) return this.#intersection(type.origin);
    if (type.isUnion()) return this.#union(type);
    if (checker.isArrayType(type)) {
      const element = this.#type(checker.getTypeArguments(type)[0]);
      const prefix = symbol.name === 'ReadonlyArray' ? 'readonly ' : '';
      return `${prefix}${grouped(element)}[]`;
    }
    const isObject = type.flags & (TypeFlags.Object | TypeFlags.Intersection);
    if (!isObject || checker.isTupleType(type) || this.#expanding.has(type))
      return this.#plain(type);
    if (symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface) && !this.#isHidden(symbol)) {
      if (type.objectFlags & ts.ObjectFlags.Anonymous) return `typeof ${symbol.name}`;
      const count = type.target?.typeParameters?.length ?? 0;
      return this.#named(symbol, count ? checker.getTypeArguments(type).slice(0, count) : []);
    }
    if (type.isIntersection()) return this.#intersection(type);
    this.#expanding.add(type);
    const text = this.#object(type);
    this.#expanding.delete(type);
    return text;
  }

  #intersection({ types }) {
    return types.map((part) => grouped(this.#type(part))).join(' & ');
  }

  #plain(type) {
    const flags =
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
    return this.#checker.typeToString(type, undefined, flags);
  }

  /** Sorted, since the checker's order is that in which it happened to meet the types. */
  #union(type) {
    const parts = new Set((type.origin?.types ?? type.types).map((part) => this.#type(part)));
    if (parts.has('true') && parts.delete('false')) parts.add('boolean').delete('true');
    const last = ['null', 'undefined'].filter((part) => parts.delete(part));
    const sorted = [...parts].map((part) => grouped(part, /=>/)).sort();
    return [...sorted, ...last].join(' | ');
  }

  #object(type) {
    const [call] = type.getCallSignatures();
    if (call) return this.signature(call, ' => ').text;
    const [construct] = type.getConstructSignatures();
    if (construct)
      return `${hasModifier(construct.declaration, ModifierFlags.Abstract) ? 'abstract ' : ''}new ${this.signature(construct, ' => ').text}`;
    const fields = type
      .getProperties()
      .filter(({ declarations = [] }) => !declarations.some(isInternal))
      .map((field) => {
        const [node] = field.declarations ?? [];
        const isOptional = field.flags & SymbolFlags.Optional;
        const isMethod = node && ts.isFunctionLike(node) && !ts.isAccessor(node);
        const text = this.ofSymbol(field, isMethod ? {} : node);
        const prefix = node && hasModifier(node, ModifierFlags.Readonly) ? 'readonly ' : '';
        return isOptional
          ? `${prefix}${field.name}?: ${text.replace(/ \| undefined$/, '')}`
          : `${prefix}${field.name}: ${text}`;
      });
    for (const { keyType, type: value } of this.#checker.getIndexInfosOfType(type)) {
      fields.push(`[key: ${this.#type(keyType)}]: ${this.#type(value)}`);
    }
    return fields.length ? `{ ${fields.join('; ')} }` : '{}';
  }
}
