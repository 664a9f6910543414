// Usage: site.js [directory]
// Writes the gallery and the library as static files, in which every address is relative.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './lib/paths.js';

const library = 'dist/uikit-elements.global.js';
const usual = join(root, 'site');
const site = resolve(process.argv[2] ?? usual);

if (site === usual) rmSync(site, { recursive: true, force: true });
if (existsSync(site) && readdirSync(site).length) {
  console.error(`${site} is not empty. Name an empty or new directory, or none to replace site/.`);
  process.exit(2);
}

cpSync(join(root, 'demos'), site, { recursive: true });
// The gallery is the site's front page, so the library is one level nearer to each demo.
for (const page of readdirSync(site, { recursive: true }).filter((name) =>
  name.endsWith('.html'),
)) {
  const path = join(site, page);
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('../../dist/', '../dist/'));
}
const maps = [`${library}.map`].filter((file) => existsSync(join(root, file)));
for (const file of [library, ...maps, 'LICENSE']) {
  cpSync(join(root, file), join(site, file));
}
console.log(`Wrote ${site}. Any static host can serve it, under any path.`);
