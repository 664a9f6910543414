import MagicString from 'magic-string';
import ts from 'typescript';

const parse = (code) => ts.createSourceFile('block.js', code, ts.ScriptTarget.Latest, true);

function stripTypes(code) {
  const compilerOptions = { target: 'esnext', module: 'preserve', verbatimModuleSyntax: true };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

function isLiteral(node) {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every(({ initializer }) => initializer && isLiteral(initializer));
  }
  return ts.isStringLiteralLike(node) || /^(-?[\d.]+|true|false|null)$/.test(node.getText());
}

function isResult(comment) {
  const { statements, parseDiagnostics } = parse(`(${comment})`);
  return (
    !parseDiagnostics.length && isLiteral(statements[0].expression.expression ?? statements[0])
  );
}

/** Makes a statement prove what the comment after it says: a literal value, or an error. */
function checkComment(statement, text) {
  const { expression, end } = statement;
  const [, sameLine, comment] = /^(?:( +)|\n\s*)\/\/ (.*)/.exec(text.original.slice(end)) ?? [];
  if (!comment) return;
  const [open, close] = /^[A-Z]\w*Error: /.test(comment)
    ? ['$throws(() => (', `), ${JSON.stringify(comment)})`]
    : sameLine && isResult(comment)
      ? ['$gives((', `), ${comment}, ${JSON.stringify(expression.getText())})`]
      : ['', ''];
  text.prependRight(expression.getStart(), open).appendRight(expression.end, close);
}

function namesIn(node) {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
  if (node.elements) return node.elements.flatMap(namesIn);
  return node.name ? namesIn(node.name) : [];
}

/**
 * Joins an example's scripts into the body of one function, which returns what they declare.
 * `functions` names each function in them; the one at `index` calls `$ran(index)` when it runs.
 */
export function compile(blocks) {
  const imports = new Set();
  const functions = [];
  const declared = new Set();
  const parts = blocks.map(({ language, code, isBorrowed }) => {
    const source = parse(language === 'ts' ? stripTypes(code) : code);
    const text = new MagicString(source.text);
    const visit = (node) => {
      if (ts.isExpressionStatement(node)) checkComment(node, text);
      if (ts.isFunctionLike(node) && node.body && !isBorrowed) {
        const mark = `$ran(${functions.push(node.getText().split('\n')[0]) - 1})`;
        if (ts.isBlock(node.body)) text.appendLeft(node.body.getStart() + 1, `${mark};`);
        else text.appendLeft(node.body.getStart(), `(${mark}, `).prependLeft(node.end, ')');
      }
      ts.forEachChild(node, visit);
    };
    for (const statement of source.statements) {
      if (ts.isImportDeclaration(statement)) {
        imports.add(statement.getText());
        text.remove(statement.getStart(), statement.end);
        continue;
      }
      for (const modifier of statement.modifiers ?? []) {
        if (modifier.getText() === 'export') text.remove(modifier.getStart(), modifier.end);
      }
      for (const name of namesIn(statement)) declared.add(name);
      visit(statement);
    }
    return `{\n${text}\n`;
  });
  // Getters, since an example may assign to its variables after it has returned.
  const getters = [...declared].map((name) => `get ${name}() { return ${name}; }`);
  const body = `${parts.join('')};return { ${getters} };${'}'.repeat(parts.length)}`;
  return { imports: [...imports].join('\n'), body, functions };
}
