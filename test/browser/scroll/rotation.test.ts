import { expect } from 'chai';
import { UIScrollView, UIView } from 'uikit-elements';
import { drag, emulate, fixture, nextFrame, until, untilStill } from '../../harness/index.js';
import { LANDSCAPE, PORTRAIT, atRest, rectOf, rotate } from './support.js';

const paragraphs = (count = 100) =>
  Array.from(
    { length: count },
    (_, index) => `<p>${'word '.repeat(30 + (index % 5) * 20)}</p>`,
  ).join('');
const cards = (style) => `<div style="flex: none; height: 100px; ${style}"></div>`.repeat(10);

/** A view that fills a phone's screen, with the browser's own anchoring off as in WebKit. */
async function screen(content, attributes = '', style = 'overflow-anchor: none') {
  await emulate({ viewport: PORTRAIT });
  const view = fixture(
    `<ui-scroll-view ${attributes} shows-vertical-scroll-indicator="false" shows-horizontal-scroll-indicator="false"
      style="position: fixed; inset: 0; ${style}">${content}</ui-scroll-view>`,
  );
  view.layoutIfNeeded();
  return view;
}

const topOf = (element) => rectOf(element)[1];
const roomLeft = (view) =>
  view.contentSize.height +
  view.adjustedContentInset.bottom -
  view.clientHeight -
  view.contentOffset.y;
const scrollToEnd = (view) => (view.contentOffset = [0, view.contentOffset.y + roomLeft(view)]);

describe('a scroll view that is rotated', () => {
  for (const [attributes, style, inset] of [
    ['', undefined, 0],
    ['', '', 0],
    ['physics="uikit" content-inset="60 0 40 0"', undefined, 60],
  ]) {
    it(`keeps the paragraph at its top: ${attributes} ${style ?? 'with no scroll anchoring'}`, async () => {
      const view = await screen(
        `<header style="position: sticky; top: 0">Bar</header><main>${paragraphs()}</main>`,
        attributes,
        style,
      );
      const paragraph = view.querySelectorAll('p')[80];
      view.contentOffset = [0, view.contentOffset.y + topOf(paragraph) - inset];
      await rotate(view, LANDSCAPE);
      expect(topOf(paragraph)).to.be.closeTo(inset, 1);
    });

    it(`stays at its end: ${attributes} ${style ?? 'with no scroll anchoring'}`, async () => {
      const view = await screen(paragraphs(), attributes, style);
      scrollToEnd(view);
      for (const viewport of [LANDSCAPE, PORTRAIT]) {
        await rotate(view, viewport);
        expect(roomLeft(view)).to.be.closeTo(0, 1);
      }
    });
  }

  it('comes back to the very offset, even if the other way round has no room for it', async () => {
    const view = await screen(paragraphs(12));
    for (const y of [333, view.contentSize.height - view.clientHeight - 30]) {
      view.contentOffset = [0, y];
      for (const viewport of [LANDSCAPE, PORTRAIT, LANDSCAPE, PORTRAIT])
        await rotate(view, viewport);
      expect(view.contentOffset.y).to.equal(y);
    }
  });

  it('keeps its share of one long text', async () => {
    const view = await screen('word '.repeat(5000));
    view.contentOffset = [0, Math.round(view.contentSize.height / 2)];
    await rotate(view, LANDSCAPE);
    expect(view.contentOffset.y).to.be.closeTo(view.contentSize.height / 2, 3);
  });

  it('keeps the place that a finger has dragged to', async () => {
    const view = await screen(paragraphs(), 'physics="uikit"');
    view.contentOffset = [0, 5000];
    await drag({ from: [200, 500], by: [0, -350], with: 'touch' });
    await atRest(view);
    const first = () => [...view.children].findIndex((p) => p.getBoundingClientRect().bottom > 1);
    const before = first();
    await rotate(view, LANDSCAPE);
    expect(first()).to.equal(before);
  });

  it('stays at the end of a narrow column, whose height alone changes', async () => {
    const view = await screen(paragraphs(), '', 'width: 300px');
    scrollToEnd(view);
    await rotate(view, LANDSCAPE);
    expect(roomLeft(view)).to.be.closeTo(0, 1);
  });

  it('shows the end of a log that used to fit, and the start of anything else', async () => {
    const view = await screen('<div style="height: 500px"></div>', 'role="log"');
    const other = await screen('<div style="height: 500px"></div>');
    await rotate(view, LANDSCAPE);
    expect([view.contentOffset.y, other.contentOffset.y]).to.eql([500 - LANDSCAPE.height, 0]);
  });

  it('does not go to an end that has since moved away', async () => {
    const view = await screen(`<main>${'<div style="height: 100px"></div>'.repeat(20)}</main>`);
    scrollToEnd(view);
    const { y } = view.contentOffset;
    view.firstChild.lastChild.style.height = '2000px';
    await nextFrame();
    await nextFrame();
    await rotate(view, LANDSCAPE);
    expect(view.contentOffset.y).to.equal(y);
  });

  it('keeps its place while it is hidden', async () => {
    const view = await screen(paragraphs());
    view.contentOffset = [0, topOf(view.children[50])];
    view.hidden = true;
    await rotate(view, LANDSCAPE);
    view.hidden = false;
    await until(() => Math.abs(topOf(view.children[50])) <= 1);
  });

  it('takes an offset that code assigns after a resize', async () => {
    const view = await screen(paragraphs());
    view.contentOffset = [0, 5000];
    view.style.width = '300px';
    view.contentOffset = [0, 123];
    expect(await untilStill(() => view.contentOffset.y)).to.equal(123);
  });

  for (const from of [0, 1000]) {
    it(`keeps a scroll from ${from} that the browser has yet to tell of`, async () => {
      const view = await screen(paragraphs());
      view.contentOffset = [0, from];
      await nextFrame(2);
      const wanted = view.children[view.children.length >> 1];
      wanted.scrollIntoView();
      // As when a scroll bar comes in the view around it.
      view.style.width = `${view.offsetWidth - 1}px`;
      expect(await untilStill(() => topOf(wanted))).to.be.closeTo(0, 100);
    });
  }

  it('follows subviews that layoutSubviews places', async () => {
    class Squares extends UIScrollView {
      layoutSubviews() {
        const side = this.bounds.width;
        this.subviews.forEach((view, index) => (view.frame = [0, index * side, side, side]));
        this.contentSize = [side, 20 * side];
      }
    }
    const view = fixture(new Squares({ frame: [0, 0, 200, 400] }));
    view.append(...Array.from({ length: 20 }, () => new UIView()));
    view.layoutIfNeeded();
    view.contentOffset = [0, view.children[7].frame.y];
    view.frame = [0, 0, 400, 200];
    await until(() => view.children[7].frame.width > 300 && topOf(view.children[7]) === 0);
  });

  for (const dir of ['ltr', 'rtl']) {
    const middleOf = (card) => rectOf(card)[0] + rectOf(card)[2] / 2;

    it(`keeps a centred card in the middle, ${dir}`, async () => {
      const view = await screen(cards('width: 70%'), `dir="${dir}"`, 'display: flex; gap: 8px');
      const card = view.children[4];
      view.contentOffset = [view.contentOffset.x + middleOf(card) - PORTRAIT.width / 2, 0];
      await rotate(view, LANDSCAPE);
      expect(middleOf(card)).to.be.closeTo(LANDSCAPE.width / 2, 1.5);
    });

    it(`keeps its page, ${dir}`, async () => {
      const view = await screen(
        cards('width: 100%'),
        `dir="${dir}" paging-enabled`,
        'display: flex',
      );
      const card = view.children[9];
      view.contentOffset = [view.contentOffset.x + rectOf(card)[0], 0];
      await nextFrame();
      view.style.width = '200px';
      await untilStill(() => view.contentOffset.x);
      expect(rectOf(card)[0]).to.equal(rectOf(view)[0]);
    });
  }

  it("leaves CSS's snap points to keep their card", async () => {
    const view = await screen(
      cards('width: 70%; scroll-snap-align: center'),
      '',
      'display: flex; scroll-snap-type: x mandatory',
    );
    view.children[4].scrollIntoView({ inline: 'center' });
    await untilStill(() => view.contentOffset.x);
    await rotate(view, LANDSCAPE);
    const [x, , width] = rectOf(view.children[4]);
    expect(x + width / 2).to.be.closeTo(LANDSCAPE.width / 2, 1.5);
  });
});
