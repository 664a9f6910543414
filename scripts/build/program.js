import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/paths.js';

let program;

/** The TypeScript program of all the source, made once: parsing it takes seconds. */
export function sourceProgram() {
  if (program) return program;
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const sources = ts.sys.readDirectory(join(root, 'packages'), ['.ts'], [], ['*/src']);
  program = ts.createProgram(sources, {
    ...options,
    paths: undefined,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  });
  return program;
}
