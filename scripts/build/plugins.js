import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { root } from '../lib/paths.js';
import { hasSideEffects } from './layout.js';

function edited(text) {
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}

/** Strips types; `tsc` checks them. */
export function typescript() {
  const tsconfigRaw = readFileSync(join(root, 'tsconfig.base.json'), 'utf8');
  return {
    name: 'typescript',
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const options = {
        loader: 'ts',
        target: 'es2022',
        sourcemap: true,
        sourcefile: id,
        tsconfigRaw,
      };
      const { code, map } = await transform(source, options);
      return { code, map, moduleSideEffects: hasSideEffects(id) };
    },
  };
}

/**
 * Descriptions and errors print class names, so each UIKit class states its own, which then
 * survives a user's minifier as well as ours.
 */
export function classNames() {
  function* classesIn(node) {
    if (node?.type === 'ExportNamedDeclaration') yield* classesIn(node.declaration);
    if (node?.type === 'ClassDeclaration') yield [node.id.name, node];
    if (node?.type !== 'VariableDeclaration') return;
    for (const { id, init } of node.declarations) {
      // esbuild writes some classes as `const _Name = class _Name {}`.
      if (init?.type === 'ClassExpression') yield [id.name.replace(/^_/, ''), init];
    }
  }
  return {
    name: 'class-names',
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const text = new MagicString(code);
      for (const [name, { body }] of this.parse(code).body.flatMap((node) => [
        ...classesIn(node),
      ])) {
        // An element has stated its name already.
        if (/^(UI|NS|CG|CA)[A-Z]/.test(name) && !code.includes(`declareElement(this, "${name}"`))
          text.appendLeft(body.start + 1, `\n  static name = '${name}';`);
      }
      return edited(text);
    },
  };
}

/** Lit's browser build touches the DOM as it loads. This lets a bundle of it load in Node. */
export function litWithoutDom() {
  const standIns = {
    'reactive-element.js': 'const HTMLElement = globalThis.HTMLElement ?? class {};',
    'lit-html.js': 'const document = globalThis.document ?? { createTreeWalker() {} };',
  };
  return {
    name: 'lit-without-dom',
    transform(code, id) {
      const standIn = Object.entries(standIns).find(([file]) => id.endsWith(file))?.[1];
      return standIn ? edited(new MagicString(code).prepend(standIn)) : null;
    },
  };
}

/** Empties the output directory, once there is something to put in its place. */
export function clean() {
  return {
    name: 'clean',
    generateBundle({ dir }) {
      rmSync(dir, { recursive: true, force: true });
    },
  };
}

/** Takes comments and needless white space out of `css` templates, which no minifier looks into. */
export function compactStyles() {
  const compact = (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      // Strings stay as they are, and so does the space before a colon, which is a combinator.
      .replace(/('[^']*'|"[^"]*")| ?([{};,>/]) ?|([:(]) | (!|\))/g, '$1$2$3$4')
      .replace(/(\[[\w-]+~?=)'([a-z][\w-]*)'\]/g, '$1$2]')
      .replaceAll(';}', '}');
  return {
    name: 'compact-styles',
    transform(code, id) {
      if (!id.endsWith('.ts') || !code.includes('css`')) return null;
      const text = new MagicString(code);
      walk(this.parse(code), {
        enter({ type, tag, quasi }) {
          if (type !== 'TaggedTemplateExpression' || tag.name !== 'css') return;
          for (const { value, start, end } of quasi.quasis) {
            if (end > start)
              text.update(
                start,
                end,
                compact(start === quasi.start + 1 ? value.raw.trimStart() : value.raw),
              );
          }
        },
      });
      return edited(text);
    },
  };
}
