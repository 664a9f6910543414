import { expect } from 'chai';
import { afterTest, colorsAt, fixture, nextFrame, skipIn } from '../../harness/index.js';
import { TALL } from './support.js';

describe('scroll indicators', () => {
  /** A view whose bar takes up room, in a browser that makes nothing of `scrollbar-width`. */
  function withoutScrollbarWidth() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      'ui-scroll-view { scrollbar-width: auto !important } ::-webkit-scrollbar { width: 12px }',
    );
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    afterTest(() => sheet.replaceSync(''));
    return fixture(`<ui-scroll-view style="width: 400px; height: 400px">${TALL}</ui-scroll-view>`);
  }

  it('are hidden where scrollbar-width does nothing', function () {
    skipIn(this, 'firefox', 'it has no ::-webkit-scrollbar');
    const view = withoutScrollbarWidth();
    const display = () => getComputedStyle(view, '::-webkit-scrollbar').display;
    view.showsVerticalScrollIndicator = false;
    expect([display(), view.clientWidth]).to.eql(['none', 400]);
    view.showsVerticalScrollIndicator = true;
    expect(display()).not.to.equal('none');
  });

  it('take their colour with or without scrollbar-color', async () => {
    const view = fixture(
      `<ui-scroll-view indicator-style="white" style="width: 400px; height: 400px; background: #000">${TALL}</ui-scroll-view>`,
    );
    await nextFrame();
    if (CSS.supports('scrollbar-color', 'auto')) {
      expect(getComputedStyle(view).scrollbarColor).to.match(/^rgba\(255, 255, 255/);
    } else {
      const [[thumb], [track]] = await colorsAt([397, 20], [397, 300]);
      expect(thumb).to.be.closeTo(0x88, 4);
      expect(track).to.equal(0);
    }
  });
});
