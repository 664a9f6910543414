import { join } from 'node:path';
import { root } from '../lib/paths.js';
import { entries, outputName } from './layout.js';

export const checks = join(root, 'packages/development/src/category.ts');

/** Emits what each entry is under the `development` condition: the same modules, and the checks. */
export function developmentEntries() {
  return {
    name: 'development-entries',
    generateBundle() {
      for (const name of Object.keys(entries)) {
        const source = `export * from '../${name}.js';
import '../${outputName(checks)}.js';
`;
        this.emitFile({ type: 'asset', fileName: `development/${name}.js`, source });
      }
    },
  };
}
