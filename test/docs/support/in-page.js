// Runs one example, in its page.
import { expect, frames } from './verbs.js';

const load = (source) =>
  import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));

function $gives(actual, shown, expression) {
  // A comment may show only some of an object's fields.
  if (shown?.constructor !== Object) return expect(actual, expression).to.deep.equal(shown);
  for (const key in shown) $gives(actual[key], shown[key], `${expression}.${key}`);
}

function $throws(action, shown) {
  let outcome = 'no error';
  try {
    action();
  } catch (error) {
    outcome = `${error.name}: ${error.message}`;
  }
  expect(outcome).to.equal(shown);
}

export async function run({ imports, body, functions, setupUrl, anchor }) {
  const setup = (setupUrl && (await import(setupUrl)).default[anchor]) ?? {};
  await load(imports);
  await frames();

  const unknown = [...document.querySelectorAll(':not(:defined)')]
    .map((element) => element.localName)
    .filter((tag) => tag.startsWith('ui-'));
  if (unknown.length) throw new Error(`These tags are not defined: ${unknown.join(', ')}`);

  const byId = [...document.querySelectorAll('[id]')].map((element) => [element.id, element]);
  const names = { ...window.UIKit, ...Object.fromEntries(byId) };
  Object.assign(names, await setup.given?.(names));

  const idle = new Map(functions.entries());
  const scope = { ...names, $gives, $throws, $ran: (index) => idle.delete(index) };
  const variables = Object.keys(scope).filter((name) => /^(?!this$)[\w$]+$/.test(name));
  const example = await load(`${imports}\nexport async function run({ ${variables} }) {${body}}`);
  const declared = await example.run.call(names.this, scope);
  await frames();
  await setup.check?.(Object.setPrototypeOf(declared, names));
  await frames();

  if (idle.size) {
    throw new Error(`These never ran. Drive them in \`check\`:\n${[...idle.values()].join('\n')}`);
  }
}
