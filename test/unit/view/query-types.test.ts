import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { root } from '../../../scripts/lib/paths.js';

const expected = {
  'view.siblings(Fancy)': 'Fancy[]',
  'view.descendants(Fancy)': 'Fancy[]',
  'view.ancestors(Fancy)': 'Fancy[]',
  'view.firstDescendant(Fancy)': 'Fancy | null',
  'view.firstAncestor(Fancy)': 'Fancy | null',
  'view.descendants()': 'UIView[]',
  'view.convert([0, 0], { to: null })': 'CGPoint',
  'view.convert(view.bounds, { to: null })': 'CGRect',
};

it('a query’s result has the type of the class passed to it', () => {
  const path = join(root, 'queries.ts');
  const source = ts.createSourceFile(
    path,
    `import { UIView } from 'uikit-elements/full-view';
    class Fancy extends UIView { sparkle = true; }
    declare const view: UIView;
    ${Object.keys(expected).join(';')}`,
    ts.ScriptTarget.ES2022,
    true,
  );
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [path] }, ts.sys, root);
  const host = ts.createCompilerHost(options);
  const checker = ts
    .createProgram([path], options, {
      ...host,
      getSourceFile: (name, ...rest) =>
        name === source.fileName ? source : host.getSourceFile(name, ...rest),
    })
    .getTypeChecker();
  const actual = source.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => [
      expression.getText(),
      checker.typeToString(checker.getTypeAtLocation(expression)),
    ]);
  assert.deepEqual(Object.fromEntries(actual), expected);
});
