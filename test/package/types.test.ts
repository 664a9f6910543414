import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import ts from 'typescript';
import { root } from '../../scripts/lib/paths.js';
import { projectWithFrameworks, run, tarball } from './install.js';

const runTool = (cwd, path, ...args) =>
  run(cwd, process.execPath, join(root, 'node_modules', path), ...args);

const CHECKING_TYPES = `
  import type { JSX } from 'react';
  import 'uikit-elements';
  type Typed<Tag extends keyof JSX.IntrinsicElements> = keyof JSX.IntrinsicElements[Tag] & string;
  type Untyped<Tag extends keyof JSX.IntrinsicElements, Known> =
    Exclude<Known, Lowercase<Typed<Tag>>>;
  type Unknown<Tag extends keyof JSX.IntrinsicElements, Known> =
    Exclude<Typed<Tag> & \`\${string}-\${string}\`, Known | \`aria-\${string}\`>;
  type None<Names extends never> = Names;`;

/** Source that compiles only if the types have a tag of the editor data, with its attributes. */
function checksOf({ name: tag, attributes }, index) {
  const names = attributes
    .map(({ name }) => name)
    // A text view passes these on as a field does, but they mean nothing to it.
    .filter((name) => !(tag === 'ui-text-view' && /^(type|pattern|min|max|step|list)$/.test(name)));
  const known = names.map((name) => `'${name}'`).join('|') || 'never';
  // A container reads the first from any child, and an image view the second in place of `alt`.
  const allowed = `${known} | 'controller-title' | 'accessibility-label'`;
  return `
    document.createElement('${tag}').isKind;
    type Checks${index} = [None<Untyped<'${tag}', ${known}>>, None<Unknown<'${tag}', ${allowed}>>];`;
}

let project, dist;
before(() => {
  project = projectWithFrameworks();
  dist = join(project, 'node_modules/uikit-elements/dist');
});

it('types every tag, attribute and event, for the DOM, React and Vue', () => {
  const { tags } = JSON.parse(readFileSync(join(dist, 'html-custom-data.json'), 'utf8'));
  assert.ok(tags.some(({ name }) => name === 'ui-page-view-controller'));
  writeFileSync(join(project, 'every-tag.ts'), CHECKING_TYPES + tags.map(checksOf).join(''));
  runTool(project, 'vue-tsc/bin/vue-tsc.js');
});

it('reaches every declaration that adds members to a class or a map', () => {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram([join(dist, 'index.d.ts')], options);
  const adding = readdirSync(join(dist, 'modules'), { recursive: true })
    .map((file) => join(dist, 'modules', file))
    .filter((file) => file.endsWith('.d.ts'))
    .filter((file) => /^declare (module|global)/m.test(readFileSync(file, 'utf8')));
  assert.ok(adding.length > 0);
  assert.deepEqual(
    adding.filter((file) => !program.getSourceFile(file)),
    [],
  );
});

it('passes publint', () => {
  runTool(root, 'publint/src/cli.js', 'run', tarball(), '--strict');
});

it('passes Are the Types Wrong', () => {
  // The classic script is for a <script> tag, and has nothing to import.
  const options = [
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'dist/uikit-elements.global.js',
  ];
  runTool(root, '@arethetypeswrong/cli/dist/index.js', tarball(), ...options);
});
