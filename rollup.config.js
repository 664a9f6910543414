import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { declarations } from './scripts/build/declarations.js';
import { checks, developmentEntries } from './scripts/build/development.js';
import { editorData } from './scripts/build/editor-data.js';
import { entries, outputName } from './scripts/build/layout.js';
import {
  classNames,
  clean,
  compactStyles,
  litWithoutDom,
  typescript,
} from './scripts/build/plugins.js';

const compile = () => [
  nodeResolve({ browser: true, extensions: ['.js', '.ts'] }),
  typescript(),
  classNames(),
  compactStyles(),
];

/** A missing import or a cycle is only a warning to Rollup. */
function onLog(level, log, handle) {
  // kiwi's own modules import one another, and use nothing of each other as they load.
  if (log.code === 'CIRCULAR_DEPENDENCY' && log.ids.every((id) => id.includes('kiwi'))) return;
  handle(level === 'warn' ? 'error' : level, log);
}

/** For bundlers: a file for each module, so that they can leave out whole modules. */
const modules = {
  input: { ...entries, checks },
  external: /^(lit|lit-html|lit-element|@lit\/[^/]+|@lume\/kiwi)(\/|$)/,
  treeshake: { moduleSideEffects: 'no-external' },
  plugins: [...compile(), declarations(), developmentEntries(), editorData(), clean()],
  onLog,
  output: {
    dir: 'dist',
    preserveModules: true,
    entryFileNames: ({ facadeModuleId }) => `${outputName(facadeModuleId)}.js`,
    sourcemap: true,
  },
};

/** A second copy could register no tag, so `UIKit` goes on naming the classes of the first. */
const keepFirstCopy = `if (globalThis.UIKit?.UIView) {
  console.warn('uikit-elements is loaded twice. The first copy is used: remove one <script>.');
  return globalThis.UIKit;
}`;

/** Without it a classic script is decoded as its page is, which fails in a UTF-16 page. */
const byteOrderMark = {
  name: 'byte-order-mark',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === 'chunk') file.code = `\uFEFF${file.code}`;
  },
};

const selfContained = {
  input: 'packages/entries/src/builds/self-contained.ts',
  plugins: [...compile(), litWithoutDom(), terser({ ecma: 2020, keep_classnames: true })],
  onLog,
  output: [
    { file: 'dist/uikit-elements.js', sourcemap: true },
    {
      file: 'dist/uikit-elements.global.js',
      sourcemap: true,
      format: 'iife',
      name: 'UIKit',
      intro: keepFirstCopy,
      plugins: [byteOrderMark],
    },
  ],
};

export default [modules, selfContained];
