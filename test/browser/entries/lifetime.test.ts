import { expect } from 'chai';
import {
  click,
  collectGarbage,
  devtools,
  fixture,
  hideKeyboard,
  needs,
  nextFrame,
  showKeyboard,
  until,
  afterTest,
} from '../../harness/index.js';
import { scenes } from './scenes.js';
import { UIKit, everything, mount, mountOpen, tags } from './support.js';

const isOurs = (address) => address.includes('/__library__/');

/** Notes the library's timers and frame requests, and returns those that are still to come. */
function watchTimers() {
  const pending = new Map();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const real = { [start]: window[start], [stop]: window[stop] };
    afterTest(() => Object.assign(window, real));
    window[start] = (callback, ...rest) => {
      const run = (...values) => {
        if (start !== 'setInterval') pending.delete(start + id);
        callback(...values);
      };
      const id = real[start].call(window, run, ...rest);
      const { stack } = new Error();
      if (isOurs(stack)) pending.set(start + id, stack);
      return id;
    };
    window[stop] = (id) => {
      pending.delete(start + id);
      real[stop].call(window, id);
    };
  }
  return () => [...pending.values()];
}

/** The library's functions that run in the next ten frames, whatever calls them. */
async function functionsRun() {
  await devtools('Profiler.takePreciseCoverage');
  await nextFrame(10);
  const { result } = await devtools('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => isOurs(url))
    .flatMap(({ functions }) => functions.filter(({ ranges }) => ranges[0].count))
    .map(({ functionName }) => functionName);
}

async function watchScript() {
  const timers = watchTimers();
  await devtools('Profiler.enable');
  await devtools('Profiler.startPreciseCoverage', { callCount: true });
  afterTest(() => devtools('Profiler.disable'));
  return async () => [...(await functionsRun()), ...timers()];
}

const untilIdle = (activity) => until(async () => expect(await activity()).to.eql([]));

/** Makes a screen, removes it, and expects all its elements to go. */
async function expectCollected(make) {
  const references = await (async () => {
    const root = await make();
    const elements = [root, ...everything(root)].filter(({ localName }) =>
      tags.includes(localName),
    );
    root.remove();
    return elements.map((element) => new WeakRef(element));
  })();
  // Chromium itself holds what was last pressed or edited.
  const elsewhere = fixture('<textarea style="position: fixed; right: 0; top: 0"></textarea>');
  await click(elsewhere);
  elsewhere.blur();
  await until(async () => {
    await collectGarbage();
    return expect(references.flatMap((each) => each.deref()?.localName ?? [])).to.eql([]);
  });
}

describe('the scenes', () => {
  it('hold every registered tag', async () => {
    const seen = new Set();
    for (const scene of Object.values(scenes)) {
      const root = await mountOpen(scene);
      for (const element of [root, ...everything(root)]) seen.add(element.localName);
      root.remove();
    }
    expect(tags.filter((tag) => !seen.has(tag))).to.eql([]);
  });
});

describe('a removed element is collected', () => {
  before(function () {
    needs(this, 'garbageCollection');
  });

  it('whatever its tag', () =>
    expectCollected(async () => {
      const root = fixture(`<div>${tags.map((tag) => `<${tag}></${tag}>`).join('')}</div>`);
      await nextFrame(2);
      return root;
    }));

  it('in the middle of an animation, and while its visibility is watched', () =>
    expectCollected(async () => {
      const root = mount(scenes.views);
      const tile = root.querySelector('#tile');
      tile.observeVisibility(() => {});
      void UIKit.UIView.animate({
        withDuration: 100,
        options: ['repeat'],
        animations: () => (tile.center = [200, 200]),
      });
      await nextFrame(2);
      return root;
    }));

  it('while the keyboard is up for it', () =>
    expectCollected(async () => {
      const root = await mountOpen(scenes.text);
      await showKeyboard(500);
      root.remove();
      await hideKeyboard();
      return root;
    }));

  for (const [name, scene] of Object.entries(scenes)) {
    it(`after use: ${name}`, () =>
      expectCollected(async () => {
        const root = mount(scene);
        await scene.use(root, UIKit);
        return root;
      }));

    if (scene.open) it(`while open: ${name}`, () => expectCollected(() => mountOpen(scene)));
  }
});

describe('an idle page runs no script', () => {
  before(function () {
    needs(this, 'devtools');
  });

  it('which would be noticed', async () => {
    const activity = await watchScript();
    const view = fixture('<ui-view></ui-view>');
    const timer = setInterval(() => view.subviews, 1);
    afterTest(() => clearInterval(timer));
    expect(await activity()).to.include('get subviews');
  });

  it('with one of every tag', async () => {
    const activity = await watchScript();
    fixture(`<div>${tags.map((tag) => `<${tag}></${tag}>`).join('')}</div>`);
    await untilIdle(activity);
  });

  for (const [name, scene] of Object.entries(scenes)) {
    it(`before and after use: ${name}`, async () => {
      const activity = await watchScript();
      const root = mount(scene);
      await untilIdle(activity);
      await scene.use(root, UIKit);
      await untilIdle(activity);
      root.remove();
      if (scene.open) await mountOpen(scene);
      await untilIdle(activity);
    });
  }
});
