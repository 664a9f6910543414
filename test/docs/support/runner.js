import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before } from 'node:test';
import sirv from 'sirv';
import { launchChromium, openPage } from '../../../scripts/lib/chromium.js';
import { root } from '../../../scripts/lib/paths.js';
import { compile } from './compile.js';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="48" height="32"><path d="M0 0h48v32H0z"/></svg>';

const dependencies = {
  chai: 'index.js',
  lit: 'index.js',
  'lit-html': 'lit-html.js',
  'lit-element': 'lit-element.js',
  '@lit/reactive-element': 'reactive-element.js',
  '@lume/kiwi': 'dist/kiwi.js',
};
const { exports } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const imports = Object.fromEntries([
  ...Object.entries(exports).map(([path, file]) => [
    `uikit-elements${path.slice(1)}`,
    file.default ?? file,
  ]),
  ...Object.entries(dependencies).flatMap(([name, main]) => [
    [name, `/node_modules/${name}/${main}`],
    [`${name}/`, `/node_modules/${name}/`],
  ]),
]);

/** An example that loads the library itself gets no more of it than it asks for. */
function documentOf(blocks, markup = '') {
  const loadsLibrary = blocks.some(({ code }) => /(import|from|src=) ?['"]\S*uikit-el/.test(code));
  const written = (kind) =>
    blocks.flatMap(({ language, code }) => (language === kind ? [code] : [])).join('\n');
  return `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="importmap">${JSON.stringify({ imports })}</script>
    ${loadsLibrary ? '' : '<script src="dist/uikit-elements.global.js"></script>'}
    <style>body { margin: 0 } ${written('css')}</style>
    <body>${written('html')}${markup}`;
}

/** Starts a browser for the file's tests, and returns a function that runs an example in it. */
export function useExampleRunner() {
  const documents = [];
  // From its cache, Chromium need not compile the library again for each example.
  const setHeaders = (response) => response.setHeader('Cache-Control', 'max-age=3600');
  const files = sirv(root, { dev: true, setHeaders });
  const server = createServer((request, response) => {
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    const [, index] = /^\/example-(\d+)$/.exec(request.url) ?? [];
    if (index) send('text/html', documents[index]);
    else if (/\.(jpg|png|svg|webp)$/.test(request.url)) send('image/svg+xml', PICTURE);
    else if (/^\/(dist|node_modules|test\/docs)\//.test(request.url)) files(request, response);
    else response.writeHead(404).end();
  });
  // One tab serves all, since a new one costs a process. Each example still gets a new document.
  let browser, page, problems;
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchChromium();
    ({ page, problems } = await openPage(browser, 'about:blank'));
    await page.exposeFunction('sendInput', (device, verb, ...args) => page[device][verb](...args));
  });
  after(() => {
    server.close();
    server.closeAllConnections();
    return browser.close();
  });

  return async ({ blocks, markup, setupUrl, anchor }) => {
    const index = documents.push(documentOf(blocks, markup)) - 1;
    const url = `http://127.0.0.1:${server.address().port}/example-${index}`;
    const scripts = compile(blocks.filter(({ language }) => ['js', 'ts'].includes(language)));
    try {
      await page.goto(url);
      const example = JSON.stringify({ ...scripts, setupUrl, anchor });
      await page.evaluate(`import('/test/docs/support/in-page.js').then((m) => m.run(${example}))`);
    } catch (error) {
      problems.push(error.message);
    }
    await page.mouse.reset();
    if (problems.length) throw new Error(problems.splice(0).join('\n'));
  };
}
