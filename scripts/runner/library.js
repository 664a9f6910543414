import { readdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { build } from 'esbuild';
import { entries, sourceOf } from '../build/layout.js';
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

/** The name under which an import of a workspace, or of one of its categories, is served. */
const servedName = (specifier) =>
  specifier.replace('@uikit-elements', 'workspace').replaceAll('/', '-');

/** What can be imported from the workspaces: the index of each, and its categories. */
function workspaceImports() {
  return readdirSync(join(root, 'packages'), { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => /^(?!entries)[^/]+\/src\/(index|(.+\/)?category)\.ts$/.test(file))
    .map((file) => `@uikit-elements/${file.replace(/\/src|(\/index)?\.ts$/g, '')}`);
}

/** One module for each entry point, workspace and category. */
async function compile() {
  const workspaces = workspaceImports().map((name) => [servedName(name), sourceOf(name)]);
  const { outputFiles } = await build({
    entryPoints: { ...entries, ...Object.fromEntries(workspaces) },
    tsconfig: join(root, 'tsconfig.base.json'),
    packages: 'external',
    plugins: [keepEntriesApart],
    bundle: true,
    splitting: true,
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
      if (source.startsWith('@uikit-elements/')) return `${FOLDER}/${servedName(source)}.js`;
      const match = /^uikit-elements(?:\/(.+))?$/.exec(source);
      return match ? `${FOLDER}/${match[1] ?? 'index'}.js` : undefined;
    },
    serve: ({ path }) => files.get(path),
  };
}
