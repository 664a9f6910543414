import { expect } from 'chai';
import 'uikit-elements';
import { errorsOf, fixture, nextFrame } from '../../harness/index.js';

const SHOW = {
  'ui-page-view-controller': (pager, page) => pager.setViewControllers([page]).catch(reportError),
  'ui-navigation-controller': (nav, screen) => nav.setViewControllers([screen]),
  'ui-tab-bar-controller': (tabs, tab) => (tabs.selectedViewController = tab),
};

describe('two screens that each show the other as they appear', () => {
  for (const [tag, show] of Object.entries(SHOW)) {
    it(`are stopped with an error in a ${tag}, which goes on working`, async () => {
      const container = fixture(`<${tag} style="height: 300px"><p>a</p><p>b</p><p>c</p></${tag}>`);
      const [a, b, c] = container.children;
      await nextFrame();
      const loop = new AbortController();
      a.addEventListener('viewwillappear', () => show(container, b), { signal: loop.signal });
      b.addEventListener('viewwillappear', () => show(container, a), { signal: loop.signal });
      const errors = await errorsOf(async () => {
        show(container, b);
        await nextFrame();
      });
      expect(`${errors}`).to.include('100 calls');
      loop.abort();
      show(container, c);
      expect(c.checkVisibility()).to.equal(true);
    });
  }
});
