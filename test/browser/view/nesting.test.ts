import { expect } from 'chai';
import 'uikit-elements';
import { afterTest, fixture, nextFrame, until } from '../../harness/index.js';

const [CONTROLLER, STACK, TABS, PAGER] = ['view', 'navigation', 'tab-bar', 'page-view'].map(
  (name) => `ui-${name}-controller`,
);
const KINDS = [
  [CONTROLLER],
  [CONTROLLER, 'ui-view'],
  [STACK],
  [STACK, 'section'],
  [TABS],
  [PAGER],
  ['ui-scroll-view'],
  ['ui-window', CONTROLLER],
  ['ui-window', TABS, STACK, CONTROLLER, PAGER, 'ui-scroll-view'],
];
const LEAF = '<ui-view-controller id="leaf"><p>Leaf</p></ui-view-controller>';

const emptyBox = () => fixture('<div style="display: grid; grid-template: 500px / 400px"></div>');
const chain = (tags, depth) => Array.from({ length: depth }, (_, i) => tags[i % tags.length]);
const markup = (tags) => tags.map((tag) => `<${tag}>`).join('') + LEAF;

const WAYS = {
  innerHTML: (box, tags) => (box.innerHTML = markup(tags)),
  script(box, tags) {
    let inner = document.createRange().createContextualFragment(LEAF);
    for (const tag of tags.toReversed()) {
      const outer = document.createElement(tag);
      outer.append(inner);
      inner = outer;
    }
    box.append(inner);
  },
};

describe('nesting 100 deep', function () {
  // WebKit's layout of nested grids takes seconds on a busy machine.
  this.timeout(60_000);

  for (const tags of KINDS) {
    for (const [way, build] of Object.entries(WAYS)) {
      it(`shows the innermost of ${tags.join(' > ')}, made by ${way}`, async () => {
        const box = emptyBox();
        const heard = [];
        for (const type of ['viewwillappear', 'viewdidappear', 'viewwilldisappear']) {
          box.addEventListener(
            type,
            ({ target }) => target.id === 'leaf' && heard.push(type),
            true,
          );
        }
        build(box, chain(tags, 100));
        await until(() => heard.length > 1);
        expect(heard).to.eql(['viewwillappear', 'viewdidappear']);
        expect(!!box.querySelector('#leaf').view.window).to.equal(true);
      });
    }
  }

  it('follows an attribute that reads the children at each level', () => {
    const box = emptyBox();
    box.innerHTML = `<${TABS} selected-index="1"><p></p>`.repeat(100) + LEAF;
    const indices = [...box.querySelectorAll(TABS)].map((tabs) => tabs.selectedIndex);
    expect(indices).to.eql(Array(100).fill(1));
  });

  it('reads styles in proportion to the depth', async () => {
    const original = getComputedStyle;
    afterTest(() => (window.getComputedStyle = original));
    let reads = 0;
    window.getComputedStyle = (...args) => (reads++, original(...args));
    const costOf = async (depth) => {
      const before = reads;
      emptyBox().innerHTML = markup(chain([TABS, STACK], depth));
      await nextFrame();
      return reads - before;
    };
    const shallow = await costOf(10);
    expect((await costOf(100)) / shallow).to.be.below(15);
  });
});
