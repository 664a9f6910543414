// Usage: size.js [--all] [--modules]
// Prints what entry points add to an app, minified and gzipped with Lit, from the build in dist/.
// Fails if one has outgrown its ceiling.
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { bundle } from './build/bundle.js';
import { entries, specifierOf } from './build/layout.js';
import { root } from './lib/paths.js';

/**
 * Gzipped kilobytes. The ceilings are never raised: a new class gets an entry point of its own.
 * One that is above its goal is just over the present size, and comes down as that does.
 */
const budgets = [
  { names: ['view'], ceiling: 31 },
  { names: ['page-view-controller'], goal: 54, ceiling: 59.6 },
  { names: ['view', 'scroll-view', 'page-view-controller', 'text-field'], goal: 82, ceiling: 87.1 },
];

const { values } = parseArgs({
  options: { all: { type: 'boolean' }, modules: { type: 'boolean' } },
});
const others = Object.keys(entries).filter(
  (name) => !budgets.some(({ names }) => `${names}` === name),
);
const rows = [...budgets, ...(values.all ? others.map((name) => ({ names: [name] })) : [])];
const column = (kilobytes) => (kilobytes ? `${kilobytes.toFixed(1)} kB` : '').padStart(10);

console.log(`${''.padEnd(40)}  minified   gzipped   ceiling      goal`);
for (const { names, goal, ceiling } of rows) {
  const label = names.length > 1 ? 'the four elements' : specifierOf(names[0]);
  const { code, modules } = await bundle(names.map(specifierOf));
  const gzipped = gzipSync(code, { level: 9 }).length / 1000;
  const sizes = [Buffer.byteLength(code) / 1000, gzipped, ceiling, goal];
  console.log(label.padEnd(40) + sizes.map(column).join('') + (gzipped > goal ? '  MISSED' : ''));
  if (gzipped > ceiling) {
    console.error(`${label} is over its ceiling. Move what grew into an entry point of its own.`);
    process.exitCode = 1;
  }
  for (const [file, { renderedLength }] of values.modules ? Object.entries(modules) : []) {
    if (renderedLength)
      console.log(`  ${column(renderedLength / 1000)} unminified  ${relative(root, file)}`);
  }
}
