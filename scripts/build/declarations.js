import { posix } from 'node:path';
import ts from 'typescript';
import { outputName, sourceOf } from './layout.js';
import { sourceProgram } from './program.js';

/** `stripInternal` drops a declaration but not its re-exports, which would then fail to compile. */
function dropInternalExports(checker) {
  const isInternal = (specifier) => {
    const alias = checker.getSymbolAtLocation(ts.getOriginalNode(specifier).name);
    const declarations = alias && checker.getAliasedSymbol(alias).declarations;
    const isTagged = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');
    return declarations?.length > 0 && declarations.every(isTagged);
  };
  return (context) =>
    function visit(node) {
      if (ts.isExportSpecifier(node)) return isInternal(node) ? undefined : node;
      return ts.visitEachChild(node, visit, context);
    };
}

/** The workspaces are not installed with the package, so their names become relative paths. */
function withRelativePaths(text, name) {
  return text.replace(/(['"])(@uikit-elements\/[\w/-]+)\1/g, (_, quote, specifier) => {
    const path = posix.relative(posix.dirname(name), `${outputName(sourceOf(specifier))}.js`);
    return `${quote}${path.startsWith('.') ? '' : './'}${path}${quote}`;
  });
}

/**
 * Emits a declaration file for each module. They are not bundled, because a `declare module` that
 * adds members to UIView needs a module to name.
 */
export function declarations() {
  return {
    name: 'declarations',
    generateBundle() {
      const program = sourceProgram();
      const write = (_path, text, _bom, _onError, [source]) => {
        const name = outputName(source.fileName);
        this.emitFile({
          type: 'asset',
          fileName: `${name}.d.ts`,
          source: withRelativePaths(text, name),
        });
        // These hold only types, but an app may import them as it does any entry point.
        if (/^frameworks\/(react|vue)$/.test(name))
          this.emitFile({ type: 'asset', fileName: `${name}.js`, source: 'export {};\n' });
      };
      const { diagnostics } = program.emit(undefined, write, undefined, true, {
        afterDeclarations: [dropInternalExports(program.getTypeChecker())],
      });
      if (diagnostics.length)
        this.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    },
  };
}
