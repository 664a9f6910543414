import ts from 'typescript';

export const fileOf = (node) => node.getSourceFile().fileName;

/** Whether a declaration is in the library's source, and not in the DOM's types or Lit's. */
export const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

export const isInternal = (node) =>
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

export const hasModifier = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** What an import or a re-export stands for, with what augmentations have added to it. */
export const resolve = (checker, symbol) =>
  checker.getMergedSymbol(
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  );

const unwrap = (comment) =>
  (ts.getTextOfJSDocComment(comment) ?? '').replace(/(?<!\n)\n(?!\n) */g, ' ').trim();

/** The text of a declaration's own doc comment, with each paragraph on one line. */
export const docOf = (node) =>
  unwrap(ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment);

/** The tags written `@kind name - text`. The name of the default slot is left out. */
export function docTagsOf(node, kind) {
  return ts
    .getJSDocTags(node)
    .filter((tag) => tag.tagName.text === kind)
    .map((tag) => {
      const [, name = '', doc] = /^(?:(\S+) )?- (.+)/s.exec(unwrap(tag.comment)) ?? [];
      if (!doc) throw new Error(`${fileOf(node)}: write "@${kind} name - what it is".`);
      return { name, doc, file: fileOf(node) };
    });
}

/** Visits `node` and all that is in it. */
export function* descendants(node) {
  const pending = [node];
  while (pending.length) {
    const next = pending.pop();
    yield next;
    ts.forEachChild(next, (child) => void pending.push(child));
  }
}
