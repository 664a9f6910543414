import ts from 'typescript';
import { descendants, fileOf, isOurs, resolve } from './symbols.js';

/** The argument that holds the name, in each call that makes a part or sends an event. */
function namedIn(node) {
  const callee = node.expression.name?.text ?? node.expression.text;
  const args = node.arguments ?? [];
  if (callee === 'appendPart') return ['parts', args[2]];
  if (callee === 'setAttribute' && args.at(-2)?.text === 'part') return ['parts', args.at(-1)];
  if (callee === 'emit') {
    // A scroll view's engine has an `emit` of its own, which is covered by its callers too.
    if (!ts.isIdentifier(node.expression)) return ['events', args[0]];
    return fileOf(node).endsWith('/scroll/src/engine.ts') ? [] : ['events', args[1]];
  }
  if (ts.isNewExpression(node) && /^(Custom|Focus)?Event$/.test(callee)) {
    // `emit` itself is covered by its callers.
    const isSent = node.parent.expression?.name?.text === 'dispatchEvent';
    if (isSent && !fileOf(node).endsWith('/dom/events.ts')) return ['events', args[0]];
  }
  return [];
}

const isCall = (node) => ts.isCallExpression(node) || ts.isNewExpression(node);

/** Every string that an expression can be. Throws if that cannot be told. */
function stringsOf(node, checker) {
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  const cases = type.isUnion() ? type.types : [type];
  if (cases.every((each) => each.isStringLiteral())) return cases.map(({ value }) => value);
  if (ts.isCallExpression(node) && node.expression.name?.text === 'toLowerCase') {
    return stringsOf(node.expression.expression, checker).map((text) => text.toLowerCase());
  }
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.reduce(
      (heads, { expression, literal }) =>
        heads.flatMap((head) =>
          stringsOf(expression, checker).map((text) => head + text + literal.text),
        ),
      [node.head.text],
    );
  }
  const symbol = checker.getSymbolAtLocation(node);
  const declaration = symbol && resolve(checker, symbol).valueDeclaration;
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) {
    return stringsOf(declaration.initializer, checker);
  }
  throw new Error(
    `${fileOf(node)}: cannot tell what \`${node.getText()}\` is. Give it a type that lists its names.`,
  );
}

/** The parts that the source makes, the events that it sends and its `--ui-` properties, by file. */
export function namesInSource(program) {
  const checker = program.getTypeChecker();
  const found = [];
  for (const source of program.getSourceFiles().filter(isOurs)) {
    const file = source.fileName;
    for (const node of descendants(source)) {
      const [list, argument] = isCall(node) ? namedIn(node) : [];
      // `appendPart` itself is covered by its callers.
      if (argument && !file.endsWith('/element/src/shadow.ts')) {
        const names = stringsOf(argument, checker).flatMap((text) => text.split(' '));
        found.push(...names.map((name) => ({ list, name, file })));
      }
      if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) continue;
      for (const name of node.text.match(/--ui-[a-z-]*[a-z](?![a-z-])/g) ?? []) {
        found.push({ list: 'cssProperties', name, file });
      }
    }
  }
  return found;
}
