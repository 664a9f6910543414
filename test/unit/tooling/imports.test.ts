import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../../scripts/lib/paths.js';
import { directoryWith } from './files.js';

it('the import check finds each kind of violation, and only those', () => {
  const workspaces = ['element', 'scroll', 'text', 'stray'];
  const manifests = workspaces.map((name) => [
    `packages/${name}/package.json`,
    '{ "exports": "./src/index.ts" }',
  ]);
  const cwd = directoryWith({
    ...Object.fromEntries(manifests),
    'packages/element/src/index.ts': "export type { T } from '@uikit-elements/text';",
    'packages/element/src/a.ts': "import { b } from './b.js'; export const a = () => b;",
    'packages/element/src/b.ts': "import { a } from './a.js'; export const b = () => a;",
    'packages/element/src/c.ts': "import { d } from './d.js'; export type C = typeof d;",
    'packages/element/src/d.ts': "import type { C } from './c.js'; export const d: C = 1;",
    'packages/text/src/index.ts': 'export type T = 1;',
    'packages/text/src/down.ts': "export * from '@uikit-elements/element';",
    'packages/text/src/deep.ts': "export * from '../../element/src/d.js';",
    'packages/text/src/lost.ts': "export * from './missing.js';",
    'packages/text/src/unlisted.ts': "export * from '@uikit-elements/stray';",
    'packages/scroll/src/index.ts': "export * from '@uikit-elements/text';",
    'packages/stray/src/index.ts': 'export const s = 1;',
  });
  mkdirSync(join(cwd, 'node_modules/@uikit-elements'), { recursive: true });
  for (const name of workspaces) {
    symlinkSync(
      join(cwd, 'packages', name),
      join(cwd, 'node_modules/@uikit-elements', name),
      'junction',
    );
  }

  const program = join(root, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const args = [program, '--config', join(root, 'dependency-cruiser.config.js'), 'packages'];
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
  });

  assert.deepEqual(
    [...stdout.matchAll(/error (\S+: \S+)/g)].map((match) => match[1]).sort(),
    [
      'imports-run-downwards: packages/element/src/index.ts',
      'imports-run-downwards: packages/scroll/src/index.ts',
      'no-runtime-cycles: packages/element/src/a.ts',
      'no-unresolved-imports: packages/text/src/lost.ts',
      'package-has-a-layer: packages/text/src/unlisted.ts',
      'packages-import-by-name: packages/text/src/deep.ts',
    ],
    stdout + stderr,
  );
  assert.notEqual(status, 0);
});
