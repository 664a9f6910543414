// Usage: size.js [--modules]
// Prints what each entry point adds to an app: minified and gzipped, Lit included.
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { bundle } from './build/bundle.js';
import { entries, specifierOf } from './build/layout.js';
import { root } from './lib/paths.js';

const { values } = parseArgs({ options: { modules: { type: 'boolean' } } });
const fourElements = ['view', 'scroll-view', 'page-view-controller', 'text-field'];
const rows = [
  ...Object.keys(entries).map((name) => [specifierOf(name), [name]]),
  ['the four elements', fourElements],
];
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`.padStart(10);

console.log(`${''.padEnd(40)}  minified   gzipped`);
for (const [label, names] of rows) {
  const { code, modules } = await bundle(names.map(specifierOf));
  console.log(
    label.padEnd(40) +
      kilobytes(Buffer.byteLength(code)) +
      kilobytes(gzipSync(code, { level: 9 }).length),
  );
  if (!values.modules) continue;
  for (const [file, { renderedLength }] of Object.entries(modules)) {
    if (renderedLength)
      console.log(`  ${kilobytes(renderedLength)} unminified  ${relative(root, file)}`);
  }
}
