import { expect } from 'chai';
import 'uikit-elements/page-control';
import 'uikit-elements/page-view-controller';
import { click, fixture, press, repeatByTouch } from '../../harness/index.js';

repeatByTouch();

const dotsOf = (control) => [...control.shadowRoot.querySelectorAll('[part~=dot]')];

describe('the direction of a page control', () => {
  const steps = {
    leftToRight: [18, 0, 'ArrowLeft'],
    rightToLeft: [-18, 0, 'ArrowRight'],
    topToBottom: [0, 18, 'ArrowUp'],
    bottomToTop: [0, -18, 'ArrowDown'],
  };
  for (const [direction, [x, y, back]] of Object.entries(steps)) {
    it(`lays out dots, clicks and keys ${direction}`, async () => {
      const control = fixture(
        `<ui-page-control dir="rtl" number-of-pages="4" direction="${direction}"></ui-page-control>`,
      );
      const [first, second] = dotsOf(control).map((dot) => dot.getBoundingClientRect());
      expect([second.x - first.x, second.y - first.y]).to.eql([x, y]);
      await click(dotsOf(control)[3]);
      await press(back);
      expect(control.currentPage).to.equal(2);
    });
  }

  it('follows the orientation of its pager', () => {
    const pager = fixture(
      `<ui-page-view-controller page-control navigation-orientation="vertical" style="height: 200px"><p>1</p><p>2</p></ui-page-view-controller>`,
    );
    expect([pager.pageControl.offsetWidth, pager.pageControl.offsetHeight]).to.eql([26, 36]);
    pager.navigationOrientation = 'horizontal';
    expect(pager.pageControl.direction).to.equal('natural');
  });
});
