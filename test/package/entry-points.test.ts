// A wrong `sideEffects` list drops a feature without an error, and each bundler reads it its own way.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { Window } from 'happy-dom';
import { entries, outputName, specifierOf } from '../../scripts/build/layout.js';
import { root } from '../../scripts/lib/paths.js';
import { bundlers } from './bundlers.js';
import { projectWith, tarball } from './install.js';

/** Runs a script in a new window, and lists the tags that it defines with all their members. */
async function elementsFrom(code) {
  const window = new Window();
  const classes = new Map();
  const define = window.customElements.define.bind(window.customElements);
  window.customElements.define = (tag, Class) => {
    classes.set(tag, Class);
    define(tag, Class);
  };
  new Script(code).runInContext(window);
  const lines = [];
  for (const [tag, Class] of classes) {
    lines.push(...Class.observedAttributes.map((name) => `<${tag} ${name}>`));
    for (let owner = Class; owner.name.startsWith('UI'); owner = Object.getPrototypeOf(owner)) {
      const names = [owner, owner.prototype].flatMap(Object.getOwnPropertyNames);
      lines.push(...names.map((name) => `${tag}.${name}`));
    }
  }
  await window.happyDOM.close();
  return new Set(lines);
}

const isCategory = (file) => /\/category\.[jt]s$/.test(file);

/** What an entry point gives when nothing is left out: its source, with every module run. */
async function fromSource(name) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entries[name]],
    absWorkingDir: root,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    treeShaking: false,
    ignoreAnnotations: true,
    metafile: true,
    write: false,
  });
  const categories = Object.keys(metafile.inputs).filter(isCategory);
  return {
    categories: categories.map((file) => outputName(join(root, file))).sort(),
    elements: await elementsFrom(outputFiles[0].text),
  };
}

let project;
before(() => (project = projectWith(tarball())));

for (const name of Object.keys(entries)) {
  describe(`import '${specifierOf(name)}' keeps its tags, members and categories`, () => {
    let expected;
    before(async () => {
      expected = await fromSource(name);
      writeFileSync(join(project, 'app.js'), `import '${specifierOf(name)}';`);
    });

    for (const [bundler, bundle] of Object.entries(bundlers)) {
      it(`through ${bundler}`, async () => {
        const { code, files } = await bundle(project);
        const categories = files
          .filter(isCategory)
          .map((file) => /modules\/(?!.*modules\/).*(?=\.js)/.exec(file)[0]);
        assert.deepEqual(categories.sort(), expected.categories);
        const elements = await elementsFrom(code);
        assert.deepEqual(
          [...expected.elements].filter((line) => !elements.has(line)),
          [],
        );
      });
    }
  });
}

it('the comparison sees the members that a category adds', async () => {
  const [view, fullView] = await Promise.all(['view', 'full-view'].map(fromSource));
  assert.ok(view.elements.has('ui-view.accessibilityLabel'));
  assert.ok(!view.elements.has('ui-view.topAnchor') && fullView.elements.has('ui-view.topAnchor'));
  assert.ok(fullView.categories.includes('modules/animation/category'));
});
