import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { entries } from '../build/layout.js';
import { root } from '../lib/paths.js';

const FOLDER = '/__library__';

/** Entries keep importing one another: merged into chunks, they would run in another order. */
const keepEntriesApart = {
  name: 'keep-entries-apart',
  setup({ onResolve }) {
    const files = new Set(Object.values(entries));
    onResolve({ filter: /^\.\/[^/]+\.js$/ }, ({ path, importer }) =>
      files.has(importer) ? { path, external: true } : undefined,
    );
  },
};

/** One module for each entry point and each workspace. */
async function compile() {
  const workspaces = readdirSync(join(root, 'packages'))
    .filter((name) => name !== 'entries')
    .map((name) => [`workspace-${name}`, join(root, 'packages', name, 'src/index.ts')]);
  const { outputFiles } = await build({
    entryPoints: { ...entries, ...Object.fromEntries(workspaces) },
    tsconfig: join(root, 'tsconfig.base.json'),
    packages: 'external',
    plugins: [keepEntriesApart],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    outdir: join(root, FOLDER),
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [`${FOLDER}/${basename(path)}`, text]));
}

/**
 * Serves `uikit-elements`, its subpaths and the workspaces from source, so that tests need no
 * build. Served file by file, they would cost each test file seconds.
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
