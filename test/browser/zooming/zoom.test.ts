import { expect } from 'chai';
import { UIScrollView, UIView } from 'uikit-elements';
import {
  devtools,
  drag,
  errorsOf,
  fixture,
  nextFrame,
  press,
  until,
  untilStill,
} from '../../harness/index.js';
import {
  atRest,
  expectNear,
  markup,
  offsetOf,
  rectOf,
  scrollView,
  sizeOf,
  startPinch,
} from '../scroll/support.js';

const PHOTO = '<div style="height: 100%"></div>';
const LIMIT = 'maximum-zoom-scale="4"';
const zoomable = (attributes = '', content = PHOTO, style = '') =>
  scrollView(`${LIMIT} ${attributes}`, content, style);
const zoomAtRest = (view) =>
  until(() => !view.isZooming && !view.isZoomBouncing && !view.isZoomAnimating);
const WHOLE = ['begin', 'zoom', 'end'];

function logZoom(view) {
  const log = [];
  view.delegate = {
    scrollViewWillBeginZooming: () => log.push('begin'),
    scrollViewDidZoom: () => log.at(-1) === 'zoom' || log.push('zoom'),
    scrollViewDidEndZooming: () => log.push('end'),
  };
  return log;
}

/** The fractions of an element that lie under a point of the viewport, in thousandths. */
function under(element, [px, py]) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [((px - x) / width) * 1000, ((py - y) / height) * 1000];
}

describe('zooming from code', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`zooms the first child about the middle, and back (${direction})`, () => {
      const view = zoomable(`dir="${direction}"`);
      const log = logZoom(view);
      const photo = view.firstElementChild;
      view.zoomScale = 2;
      expect(rectOf(photo)).to.eql([-200, -200, 800, 800]);
      expect([...sizeOf(view), ...offsetOf(view)]).to.eql([800, 800, 200, 200]);
      expect([view.scrollWidth, view.scrollHeight]).to.eql([800, 800]);
      view.zoomScale = 99;
      expect(rectOf(photo)).to.eql([-600, -600, 1600, 1600]);
      view.zoomScale = 1;
      expect(rectOf(photo)).to.eql([0, 0, 400, 400]);
      expect([photo.style.transform, view.scrollHeight]).to.eql(['', 400]);
      expect(log).to.eql(['zoom']);
    });
  }

  it('takes a scale from markup, in any order', async () => {
    const view = fixture(markup(`zoom-scale="2" ${LIMIT}`, PHOTO));
    await until(() => rectOf(view.firstElementChild)[2] === 800);
    expect(view.zoomScale).to.equal(2);
  });

  it('keeps a centred photo centred until it fills the view', () => {
    const photo = '<ui-view style="height: 100px"></ui-view>';
    const view = zoomable('', photo, 'display: grid; align-content: center');
    view.zoomScale = 2;
    expect(rectOf(view.firstElementChild)).to.eql([-200, 100, 800, 200]);
    expect(view.firstElementChild.transform.a).to.equal(2);
    expect(view.scrollHeight).to.equal(400);
  });

  it('follows a change of size', async () => {
    const view = zoomable();
    view.zoomScale = 2;
    view.style.width = '300px';
    await until(() => view.contentSize.width === 600 && view.scrollWidth === 600);
  });

  it("scales a framed view as UIKit does, with the delegate's centring", () => {
    const view = new UIScrollView({ frame: [0, 0, 400, 400] });
    const image = new UIView({ frame: [0, 0, 2000, 1000] });
    view.addSubview(new UIView());
    view.addSubview(image);
    view.contentSize = image.bounds.size;
    view.delegate = {
      viewForZooming: () => image,
      scrollViewDidZoom() {
        view.contentInset = [Math.max(400 - image.frame.height, 0) / 2, 0, 0, 0];
      },
    };
    view.minimumZoomScale = 0.2;
    view.zoomScale = 0.2;
    expect([image.frame.width, image.bounds.width, ...sizeOf(view)]).to.eql([400, 2000, 400, 200]);
    fixture(view).layoutIfNeeded();
    expect(rectOf(image)).to.eql([0, 100, 400, 200]);
    view.zoomScale = 1;
    expectNear(under(image, [200, 200]), [500, 500], 10);
  });

  it('zooms what is slotted into it', () => {
    const host = fixture(`<div>${PHOTO}</div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = markup(LIMIT, '<slot></slot>');
    host.shadowRoot.firstChild.zoomScale = 2;
    expect(rectOf(host.firstChild)).to.eql([-200, -200, 800, 800]);
  });

  for (const style of ['scale: 0.5', 'rotate: 30deg']) {
    it(`zooms about the middle under ${style}`, () => {
      const view = zoomable('', PHOTO, style);
      view.zoomScale = 2;
      expectNear([...sizeOf(view), ...offsetOf(view)], [800, 800, 200, 200]);
    });
  }

  it('zooms onto a rect that was asked for before it was shown', () => {
    const view = new UIScrollView({ frame: [0, 0, 400, 400] });
    const image = new UIView({ frame: [0, 0, 400, 400] });
    view.addSubview(image);
    view.showsHorizontalScrollIndicator = view.showsVerticalScrollIndicator = false;
    view.maximumZoomScale = 4;
    view.zoom({ to: [200, 100, 200, 200] });
    expect(view.zoomScale).to.equal(2);
    fixture(view).layoutIfNeeded();
    expect(rectOf(image)).to.eql([-400, -200, 800, 800]);
  });

  it("refuses a limit on a pager's own scroll view, and keeps the old one", () => {
    const pager = fixture(`<ui-page-view-controller>${PHOTO}</ui-page-view-controller>`);
    const [view] = pager.view.subviews;
    for (const name of ['minimumZoomScale', 'maximumZoomScale', 'zoomScale']) {
      expect(() => (view[name] = 4)).to.throw(TypeError, 'cannot zoom');
      expect(view[name]).to.equal(1);
    }
  });

  it('animates onto a rect', async () => {
    const view = zoomable();
    const log = logZoom(view);
    expect(await view.zoom({ to: [200, 100, 200, 100], animated: true })).to.equal(true);
    expectNear(rectOf(view.firstElementChild), [-400, -100, 800, 800]);
    expect(log).to.eql(WHOLE);
  });

  it('closes an interrupted animation once', async () => {
    const view = zoomable();
    const log = logZoom(view);
    const zooming = view.setZoomScale(3, { animated: true });
    view.stopScrollingAndZooming();
    expect(await zooming).to.equal(false);
    expect(await untilStill(() => log)).to.eql(['begin', 'end']);
  });

  it('does nothing with no view to zoom, and refuses bad input', async () => {
    const view = zoomable();
    view.delegate = { viewForZooming: () => null };
    view.zoomScale = 2;
    expect(view.zoomScale).to.equal(1);
    expect(() => (view.zoomScale = 0)).to.throw('UIScrollView.zoomScale');
    expect(() => view.zoom({ rect: [0, 0, 1, 1] })).to.throw(TypeError, 'rect');
    view.delegate = { viewForZooming: () => document.body };
    const errors = await errorsOf(() => {
      view.zoomScale = 2;
      view.delegate = { viewForZooming: () => null };
    });
    expect(String(errors)).to.include('inside the scroll view');
  });
});

describe('zooming by hand', () => {
  it('keeps the point under the fingers, as they part and as they travel', async () => {
    const view = zoomable();
    const log = logZoom(view);
    const photo = view.firstElementChild;
    const { spread, lift } = await startPinch([150, 120]);
    const [point, scale] = [under(photo, [150, 120]), view.zoomScale];
    await spread(100, [170, 150]);
    expect(view.isZooming).to.equal(true);
    expect(view.zoomScale).to.be.closeTo(scale * 2, 0.02);
    expectNear(under(photo, [170, 150]), point, 2);
    await lift();
    await zoomAtRest(view);
    expectNear(under(photo, [170, 150]), point, 2);
    expect(log).to.eql(WHOLE);
    expect(visualViewport.scale).to.equal(1);
  });

  it('gives beyond a limit and springs back, unless told not to', async () => {
    const view = zoomable();
    const first = await startPinch([200, 200]);
    await first.spread(20);
    expect(view.zoomScale).to.be.within(0.6, 0.9);
    await first.lift();
    await zoomAtRest(view);
    expect([view.zoomScale, ...rectOf(view.firstElementChild)]).to.eql([1, 0, 0, 400, 400]);
    view.bouncesZoom = false;
    await (await startPinch([200, 200])).spread(20);
    expect(view.zoomScale).to.equal(1);
  });

  const interruptions = {
    'the pinch is disabled': (view) => (view.pinchGestureRecognizer.isEnabled = false),
    'the limits close': (view) => (view.maximumZoomScale = 1),
    'the view is removed': (view) => view.remove(),
    'the content is removed': (view) => view.firstElementChild.remove(),
    'it is told to stop': (view) => view.stopScrollingAndZooming(),
    'a scale is assigned': (view) => (view.zoomScale = 1),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    for (const moment of ['willbeginzooming', 'didzoom']) {
      it(`ends the zoom once if ${name} at ${moment}`, async () => {
        const view = zoomable();
        const log = logZoom(view);
        view.addEventListener(moment, () => interrupt(view), { once: true });
        const { spread, lift } = await startPinch([200, 200]);
        await spread(80);
        await lift();
        await zoomAtRest(view);
        expect(log.filter((call) => call !== 'zoom')).to.eql(['begin', 'end']);
        if (moment === 'willbeginzooming') await until(() => view.zoomScale === 1);
      });
    }
  }

  it('does not zoom for the wheel or a key if the pinch is disabled as they begin', async () => {
    const view = zoomable('tabindex="0"');
    const log = logZoom(view);
    const pinch = view.pinchGestureRecognizer;
    view.addEventListener('willbeginzooming', () => (pinch.isEnabled = false));
    view.dispatchEvent(new WheelEvent('wheel', { ctrlKey: true, deltaY: -20 }));
    await zoomAtRest(view);
    pinch.isEnabled = true;
    view.focus();
    await press('=');
    await zoomAtRest(view);
    expect([view.zoomScale, ...log]).to.eql([1, 'begin', 'end', 'begin', 'end']);
  });

  it('comes back within its edges if code takes over at the same scale', async () => {
    const view = zoomable('bounces-zoom="false"');
    const { spread, lift } = await startPinch([200, 200]);
    await spread(20, [200, 300]);
    expect(view.contentOffset.y).to.be.below(-50);
    view.zoomScale = 1;
    await lift();
    expect(await untilStill(() => offsetOf(view))).to.eql([0, 0]);
  });

  it('springs back when the fingers are cancelled', async () => {
    const view = zoomable();
    const { spread, fingers } = await startPinch([200, 200]);
    await spread(20);
    await fingers[0].cancel();
    await zoomAtRest(view);
    expect(rectOf(view.firstElementChild)).to.eql([0, 0, 400, 400]);
  });

  it('drags on with the finger that is left', async () => {
    const view = zoomable();
    view.zoomScale = 2;
    const { fingers } = await startPinch([200, 200]);
    await fingers[0].up();
    await zoomAtRest(view);
    const [, y] = offsetOf(view);
    await fingers[1].moveBy([0, -100]);
    expect(view.contentOffset.y - y).to.be.within(70, 101);
  });

  it('zooms about the pointer for the wheel with Control', async () => {
    const view = zoomable();
    const log = logZoom(view);
    await nextFrame(2);
    const event = { type: 'mouseWheel', x: 100, y: 300, deltaX: 0, deltaY: -20, modifiers: 2 };
    await devtools('Input.dispatchMouseEvent', event);
    await until(() => log.includes('end'));
    expect(view.zoomScale).to.be.closeTo(Math.exp(0.2), 0.001);
    expectNear(under(view.firstElementChild, [100, 300]), [250, 750], 2);
    expect(log).to.eql(WHOLE);
  });

  it('zooms for + and -', async () => {
    const view = zoomable('tabindex="0"');
    view.focus();
    await press('=');
    await until(() => view.zoomScale === 1.5);
    await press('-');
    await until(() => view.zoomScale === 1);
  });

  describe('in a pager', () => {
    const album = () => {
      const pager = fixture(
        `<ui-page-view-controller style="width: 400px; height: 400px">${markup(LIMIT, PHOTO).repeat(2)}</ui-page-view-controller>`,
      );
      return [pager, pager.firstElementChild];
    };

    for (const device of ['mouse', 'touch']) {
      it(`pans to its edge and then hands over (${device})`, async () => {
        const [pager, view] = album();
        const swipe = { from: [380, 200], by: [-300, 0], with: device };
        await nextFrame(2);
        view.zoomScale = 2;
        await drag(swipe);
        await atRest(view);
        expect([pager.currentIndex, ...offsetOf(view)]).to.eql([0, 400, 200]);
        await drag(swipe);
        await until(() => pager.currentIndex === 1);
      });
    }

    it('pinches without moving the pages', async () => {
      const [, view] = album();
      await (await startPinch([200, 200])).spread(150);
      expect(view.zoomScale).to.be.above(2.5);
      expect(rectOf(view)[0]).to.equal(0);
    });
  });
});
