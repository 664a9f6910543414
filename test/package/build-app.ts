import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';

const STYLES = `
  ui-page-view-controller { width: 400px; height: 200px }
  ui-window, ui-tab-bar-controller { width: 400px; height: 200px }
  ui-text-view, #stage { height: 80px }`;

/** Compiles single-file components as Vite's plugin does. */
const vueFiles = (ssr) => ({
  name: 'vue',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const compilerOptions = { isCustomElement: (tag) => tag.startsWith('ui-') };
      const source = readFileSync(path, 'utf8');
      const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
      const { content } = compileScript(descriptor, {
        id: 'app',
        inlineTemplate: true,
        templateOptions: { ssr, ssrCssVars: [], compilerOptions },
      });
      return { contents: content, loader: 'ts' };
    });
  },
});

/**
 * Builds an app of apps/ in development mode. Resolves with a function that writes a page for it
 * and gives its URL. The page has `start`, `loadLibrary` and `app` as globals.
 */
export async function buildApp(project, name) {
  const directory = join(project, name);
  const bundle = (file, contents, options) =>
    build({
      stdin: { contents, resolveDir: directory },
      outfile: join(directory, file),
      bundle: true,
      jsx: 'automatic',
      conditions: ['development'],
      ...options,
    });
  await bundle(
    'client.bundle.js',
    `import { app } from '../state';
     import { start } from './client';
     Object.assign(window, { app, start, loadLibrary: () => import('uikit-elements') });`,
    {
      plugins: [vueFiles(false)],
      // Lit's notice that it is in development mode.
      banner: { js: "globalThis.litIssuedWarnings = new Set(['dev-mode']);" },
      define: {
        'process.env.NODE_ENV': '"development"',
        __VUE_OPTIONS_API__: 'false',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
    },
  );
  await bundle('server.bundle.js', "import 'uikit-elements'; export * from './server';", {
    plugins: [vueFiles(true)],
    format: 'esm',
    packages: 'external',
  });
  const { renderPage } = await import(pathToFileURL(join(directory, 'server.bundle.js')).href);

  return async ({ hydrates, isLibraryFirst }) => {
    const file = join(directory, 'index.html');
    writeFileSync(
      file,
      `<!doctype html><meta charset="utf-8"><style>${STYLES}</style>` +
        `<div id="root">${hydrates ? await renderPage(isLibraryFirst) : ''}</div>` +
        '<script src="client.bundle.js"></script>',
    );
    return pathToFileURL(file).href;
  };
}
