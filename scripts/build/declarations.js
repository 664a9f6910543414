import { posix } from 'node:path';
import MagicString from 'magic-string';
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

/** Whether a class member is a public property or accessor of its instances. */
const isPublicProperty = (member) =>
  (ts.isPropertyDeclaration(member) || ts.isAccessor(member)) &&
  !ts.isPrivateIdentifier(member.name) &&
  !(ts.getCombinedModifierFlags(member) & ~ts.ModifierFlags.Readonly & ts.ModifierFlags.Modifier);

/**
 * Moves each class's properties to an interface of the same name. TypeScript lets only a field
 * override a class's field, and only an accessor its accessor. Both work at run time, where ports
 * of `override var` use both, and an interface's property allows both.
 */
function withOverridableProperties(text) {
  const source = ts.createSourceFile('module.d.ts', text, ts.ScriptTarget.Latest, true);
  const edited = new MagicString(text);
  for (const node of source.statements.filter(ts.isClassDeclaration)) {
    const properties = node.members.filter(isPublicProperty);
    if (!properties.length) continue;
    for (const { pos, end } of properties) edited.remove(pos, end);
    const isExported = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
    const parameters = node.typeParameters?.map((parameter) => parameter.getText()).join(', ');
    const head = `interface ${node.name.text}${parameters ? `<${parameters}>` : ''}`;
    const body = properties.map((property) => property.getFullText()).join('');
    edited.appendRight(node.end, `\n${isExported ? 'export ' : ''}${head} {${body}\n}`);
  }
  return edited.toString();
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
          source: withRelativePaths(withOverridableProperties(text), name),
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
