import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';

const fromChunk = ({ code, modules }) => ({
  code,
  files: Object.keys(modules).filter((file) => modules[file].renderedLength),
});

let cache;

/** Each bundles `app.js` in a project to a classic script, and says which files gave it code. */
export const bundlers = {
  async Rollup(project) {
    const plugins = [nodeResolve({ browser: true })];
    // kiwi's modules import one another, which Rollup warns of.
    const build = await rollup({ input: join(project, 'app.js'), plugins, cache, onLog() {} });
    cache = build.cache;
    const { output } = await build.generate({ format: 'iife', inlineDynamicImports: true });
    return fromChunk(output[0]);
  },

  async esbuild(project) {
    const { outputFiles, metafile } = await esbuild.build({
      entryPoints: ['app.js'],
      absWorkingDir: project,
      bundle: true,
      metafile: true,
      write: false,
      logLevel: 'error',
    });
    const { inputs } = Object.values(metafile.outputs)[0];
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
    return { code: outputFiles[0].text, files };
  },

  async Vite(project) {
    const { output } = await vite.build({
      root: project,
      configFile: false,
      logLevel: 'error',
      build: {
        write: false,
        minify: false,
        modulePreload: false,
        rolldownOptions: { input: join(project, 'app.js'), output: { format: 'iife' } },
      },
    });
    return fromChunk(output[0]);
  },
};
