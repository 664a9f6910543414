import { join } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { Window } from 'happy-dom';
import { entries } from '../build/layout.js';
import { root } from '../lib/paths.js';

/** One script from which any entry, or a class with no entry, can be loaded on its own. */
async function compile(classes) {
  const lazily = (name, file, suffix = '') =>
    `${JSON.stringify(name)}: () => require(${JSON.stringify(file)})${suffix},`;
  const contents = `globalThis.library = {
    entries: { ${Object.entries(entries)
      .map(([name, file]) => lazily(name, file))
      .join('')} },
    classes: { ${classes.map(({ name, file }) => lazily(name, file, `.${name}`)).join('')} },
    ${lazily('properties', './packages/element/src/properties.ts')}
  };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    target: 'es2022',
    tsconfig: join(root, 'tsconfig.base.json'),
    logLevel: 'error',
  });
  return new Script(outputFiles[0].text, { filename: 'uikit-elements.js' });
}

/**
 * Gives a function that loads one entry, or none, into a new window. It resolves with the tags
 * that were defined, the classes by name, and each element class's attributes with the property
 * and the spec of those that are declared.
 */
export async function libraryLoader(classes) {
  const script = await compile(classes);
  return async (entry) => {
    const window = new Window();
    const tags = new Map();
    const define = window.customElements.define.bind(window.customElements);
    window.customElements.define = (tag, Class) => {
      tags.set(Class, tag);
      define(tag, Class);
    };
    script.runInContext(window);
    const { library } = window;
    if (entry) library.entries[entry]();
    const loaded = new Map(classes.map(({ name }) => [name, library.classes[name]()]));
    const { attributesOf, declarationOf } = library.properties();
    await window.happyDOM.close();
    const attributes = new Map();
    for (const [name, { prototype, observedAttributes }] of loaded) {
      if (!(prototype instanceof window.HTMLElement)) continue;
      // Declared ones are also observed under a second spelling, which is for frameworks.
      const observed = observedAttributes.filter(
        (attribute) => !declarationOf(prototype, attribute),
      );
      const names = [...new Set([...attributesOf(prototype), ...observed])];
      attributes.set(
        name,
        new Map(names.map((each) => [each, declarationOf(prototype, each) ?? []])),
      );
    }
    return { tags, classes: loaded, attributes };
  };
}
