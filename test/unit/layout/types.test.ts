import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const RIGHT = [
  'a.topAnchor.constraint({ equalTo: b.bottomAnchor, constant: 8 })',
  'a.leadingAnchor.constraint({ greaterThanOrEqualTo: b.layoutMarginsGuide.leadingAnchor })',
  'a.widthAnchor.constraint({ lessThanOrEqualTo: b.heightAnchor, multiplier: 2 })',
  'a.widthAnchor.constraint({ equalToConstant: 44 })',
  'a.firstBaselineAnchor.constraint({ equalToSystemSpacingBelow: b.topAnchor, multiplier: 1 })',
  'a.topAnchor.constraint({ equalTo: scroller.contentLayoutGuide.topAnchor })',
];
const WRONG = [
  'a.topAnchor.constraint({ equalTo: b.leadingAnchor })',
  'a.centerXAnchor.constraint({ equalTo: b.centerYAnchor })',
  'a.widthAnchor.constraint({ equalTo: b.rightAnchor })',
  'a.leftAnchor.constraint({ lessThanOrEqualTo: b.widthAnchor })',
  'a.topAnchor.constraint({ equalToConstant: 8 })',
  'a.topAnchor.constraint({ equalTo: b.topAnchor, multiplier: 2 })',
  'a.safeAreaLayoutGuide.firstBaselineAnchor',
  'a.contentLayoutGuide',
];

test('mixing axes does not compile', () => {
  const file = fileURLToPath(new URL('usage.ts', import.meta.url));
  const head = `import type { UIView } from '../../../packages/entries/src/auto-layout.js'; import type { UIScrollView } from '@uikit-elements/scroll'; declare const a: UIView, b: UIView, scroller: UIScrollView`;
  const lines = [head, ...RIGHT, ...WRONG];
  const options = {
    strict: true,
    types: [],
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? lines.join(';\n') : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  assert.deepEqual([...new Set(refused)], WRONG);
});
