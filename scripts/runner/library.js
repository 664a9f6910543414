import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { entries } from '../build/layout.js';
import { root } from '../lib/paths.js';

const FOLDER = '/__library__';

/** The entry points and the workspaces, compiled together so that they share their classes. */
async function compile() {
  const workspaces = readdirSync(join(root, 'packages'))
    .filter((name) => name !== 'entries')
    .map((name) => [`workspace-${name}`, join(root, 'packages', name, 'src/index.ts')]);
  const { outputFiles } = await build({
    entryPoints: { ...entries, ...Object.fromEntries(workspaces) },
    tsconfig: join(root, 'tsconfig.base.json'),
    external: ['lit', 'lit/*', '@lit/*'],
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    outdir: join(root, FOLDER),
    write: false,
  });
  return new Map(
    outputFiles.map(({ path, text }) => [`/${relative(root, path).replaceAll('\\', '/')}`, text]),
  );
}

/**
 * Serves `uikit-elements`, its subpaths and the workspaces from source, so that tests need no
 * build. They come as a few chunks: hundreds of modules would cost each test file seconds.
 */
export function librarySource() {
  let files;
  return {
    name: 'library-source',
    async serverStart() {
      files = await compile();
    },
    resolveImport({ source }) {
      const [, workspace] = /^@uikit-elements\/(.+)$/.exec(source) ?? [];
      if (workspace) return `${FOLDER}/workspace-${workspace}.js`;
      const match = /^uikit-elements(?:\/(.+))?$/.exec(source);
      return match ? `${FOLDER}/${match[1] ?? 'index'}.js` : undefined;
    },
    serve: ({ path }) => files.get(path),
  };
}
