import { expect } from 'chai';
import { Idiomorph } from 'idiomorph';
import { fixture, nextFrame, until, untilStill, warningsOf } from '../../harness/index.js';
import { scenes } from './scenes.js';
import {
  UIKit,
  everything,
  isShown,
  loadLibrary,
  makeFrame,
  makeStreamingFrame,
  markupOf,
  mount,
  tags,
} from './support.js';

/** What a person and a screen reader get of a screen, and its view tree. */
function describeScreen(root) {
  const origin = root.getBoundingClientRect();
  return everything(root)
    .filter((element) => isShown(element) && !element.closest('[inert]'))
    .flatMap((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      // What waits beyond the edges may be made sooner or later.
      if (!width || !height || y >= origin.bottom || x >= origin.right) return [];
      const { color, backgroundColor, font } = getComputedStyle(element);
      return [
        [element.localName, element.getAttribute('part'), element.role, element.ariaLabel],
        [x - origin.x, y - origin.y, width, height].map(Math.round),
        [color, backgroundColor, font, element.matches('input, textarea') ? element.value : ''],
        [element.superview?.localName, !!element.window],
      ].join(' ');
    })
    .sort();
}

const expected = {};

const expectUsual = (name, root) =>
  until(() => {
    const lines = describeScreen(root);
    const only = (these, others) => these.filter((line) => !others.includes(line)).slice(0, 3);
    const difference = { missing: only(expected[name], lines), extra: only(lines, expected[name]) };
    return expect(
      lines.length === expected[name].length && !difference.missing.length,
      `${name}: ${JSON.stringify(difference, null, 1)}`,
    ).to.equal(true);
  });

const allMarkup = Object.values(scenes).map(markupOf).join('');

async function expectAllUsual(frame, library) {
  const roots = frame.document.querySelectorAll('body > ui-window');
  for (const [index, [name, scene]] of Object.entries(scenes).entries()) {
    roots[index].scrollIntoView();
    scene.setUp?.(roots[index], library);
    await expectUsual(name, roots[index]);
  }
}

/** A value for each simple property of a tag that it has not by default, and that it takes. */
function otherValuesOf(tag) {
  const values = {};
  const names = [];
  for (
    let at = customElements.get(tag).prototype;
    at !== HTMLElement.prototype;
    at = Object.getPrototypeOf(at)
  ) {
    names.push(
      ...Object.getOwnPropertyNames(at).filter(
        (name) => Object.getOwnPropertyDescriptor(at, name).set,
      ),
    );
  }
  const element = fixture(document.createElement(tag));
  for (const name of new Set(names)) {
    const usual = element[name];
    const value = { boolean: !usual, number: usual ? usual / 2 : 2, string: 'text' }[
      usual === null ? 'string' : typeof usual
    ];
    // One navigation controller at most may have the history.
    if (value === undefined || /history|image|background$/i.test(name)) continue;
    try {
      if (!warningsOf(() => (element[name] = value)).length) values[name] = value;
    } catch {
      // It takes only certain values.
    }
  }
  return values;
}

describe('a screen is the same', () => {
  before(async () => {
    for (const [name, scene] of Object.entries(scenes)) {
      const root = mount(scene);
      expected[name] = await untilStill(() => describeScreen(root));
      root.parentNode.remove();
    }
  });

  it('when the script comes after the markup', async () => {
    const frame = await makeFrame();
    frame.document.body.innerHTML = allMarkup;
    await nextFrame();
    await expectAllUsual(frame, await loadLibrary(frame));
  });

  it('when the markup streams in after the script, a tag at a time', async () => {
    const { frame, send, end } = await makeStreamingFrame();
    const library = await loadLibrary(frame);
    for (const chunk of allMarkup.split(/(?=<[a-z])/)) {
      await send(chunk);
      await nextFrame();
    }
    await until(() => frame.document.querySelectorAll('body > ui-window').length > 1);
    expect(frame.document.readyState).to.equal('loading');
    await end();
    await until(() => frame.document.readyState === 'complete');
    await expectAllUsual(frame, library);
  });

  const places = {
    async 'as a clone'(scene, name) {
      const original = mount(scene);
      await expectUsual(name, original);
      const root = original.cloneNode(true);
      original.replaceWith(root);
      scene.setUp?.(root, UIKit);
      return [root, UIKit];
    },
    async 'when morphed back to its markup, with the callbacks in the docs'(scene, name) {
      const root = mount(scene);
      await expectUsual(name, root);
      const isOurs = (node) => !!node.localName?.startsWith('ui-');
      const callbacks = {
        beforeAttributeUpdated: (name, node, change) =>
          !(change === 'remove' && isOurs(node) && /^(ui-|aria-|role$|tabindex$)/.test(name)),
        beforeNodeRemoved: (node) =>
          !(isOurs(node.parentNode) && node.matches?.('input, textarea')),
        beforeNodeMorphed: (node) => !node.dataSource,
      };
      Idiomorph.morph(root, markupOf(scene), { callbacks });
      return [root, UIKit];
    },
    'in an open shadow root': (scene) => [
      mount(scene, fixture('<div></div>').attachShadow({ mode: 'open' })),
      UIKit,
    ],
    'in a closed shadow root': (scene) => [
      mount(scene, fixture('<div></div>').attachShadow({ mode: 'closed' })),
      UIKit,
    ],
    async 'in a frame that loads the library'(scene) {
      const frame = await makeFrame();
      const library = await loadLibrary(frame);
      return [mount(scene, frame.document.body, library), library];
    },
    async 'when moved into a frame'(scene, name) {
      const root = mount(scene);
      await expectUsual(name, root);
      (await makeFrame()).document.body.append(root);
      return [root, UIKit];
    },
  };

  for (const [place, put] of Object.entries(places)) {
    describe(`and works ${place}`, () => {
      for (const [name, scene] of Object.entries(scenes)) {
        it(name, async () => {
          const [root, library] = await put(scene, name);
          await expectUsual(name, root);
          await scene.use(root, library);
        });
      }
    });
  }
});

describe('a frame that is removed with our elements in it', () => {
  it('lets go of them, and leaves no error behind', async () => {
    const frame = await makeFrame();
    const roots = Object.values(scenes).map((scene) =>
      frame.document.body.appendChild(mount(scene)),
    );
    await nextFrame(2);
    frame.frameElement.remove();
    await until(() => roots.every((root) => !root.firstElementChild.isConnected));
    await nextFrame(5);
  });
});

describe('properties assigned before the definition', () => {
  it('give what they give after it, for every tag', async () => {
    const frame = await makeFrame();
    const values = Object.fromEntries(tags.map((tag) => [tag, otherValuesOf(tag)]));
    const make = (tag) => {
      const box = frame.document.body.appendChild(frame.document.createElement('div'));
      return Object.assign(box.appendChild(frame.document.createElement(tag)), values[tag]);
    };
    const early = tags.map(make);
    await loadLibrary(frame);
    const late = tags.map(make);
    await nextFrame();
    const read = (element) =>
      Object.keys(values[element.localName]).map(
        (name) => `${element.localName} ${name} ${element[name]} ${Object.hasOwn(element, name)}`,
      );
    expect(late.flatMap(read).length).to.be.above(tags.length * 5);
    const wanted = late.flatMap(read);
    expect(early.flatMap(read).filter((line) => !wanted.includes(line))).to.eql([]);
  });
});
