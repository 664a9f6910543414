import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { root } from '../lib/paths.js';

/** Bundles and minifies every export of `specifiers` from dist/, with Lit, as an app's build would. */
export async function bundle(specifiers) {
  const id = `${root}app.js`;
  const app = {
    name: 'app',
    resolveId: (source) => (source === id ? id : null),
    load: (file) =>
      file === id ? specifiers.map((name) => `export * from '${name}';`).join('') : null,
  };
  const build = await rollup({ input: id, plugins: [app, nodeResolve({ browser: true })] });
  const minify = terser({ ecma: 2020, format: { comments: false } });
  const { output } = await build.generate({ plugins: [minify] });
  return output[0];
}
