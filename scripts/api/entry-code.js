import { basename, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { entries, hasSideEffects, sourceOf } from '../build/layout.js';
import { root } from '../lib/paths.js';

/** As in the build, an unused module is left out unless it runs for its effects. */
const droppingUnused = {
  name: 'dropping-unused',
  setup({ onResolve }) {
    onResolve({ filter: /^(\.|@uikit-elements\/)/ }, ({ path, resolveDir }) => {
      const file = path.startsWith('.')
        ? resolve(resolveDir, path.replace(/\.js$/, '.ts'))
        : sourceOf(path);
      return { path: file, sideEffects: hasSideEffects(file) };
    });
  },
};

/** The code that each entry brings, without comments, by the entry's name. */
export async function codeOfEntries() {
  const { outputFiles } = await build({
    entryPoints: entries,
    tsconfig: join(root, 'tsconfig.base.json'),
    packages: 'external',
    plugins: [droppingUnused],
    bundle: true,
    minifyWhitespace: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'unused',
    write: false,
    logLevel: 'error',
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path, '.js'), text]));
}
