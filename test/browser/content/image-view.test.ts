import { expect } from 'chai';
import { UIImage, UIImageView } from 'uikit-elements/image-view';
import { collectGarbage, fixture, nextFrame, until } from '../../harness/index.js';

const picture = (width, height) =>
  Object.assign(document.createElement('canvas'), { width, height }).toDataURL();
const pictures = (view) => [...view.shadowRoot.querySelectorAll('img')];
const shown = (view) => pictures(view).filter((img) => getComputedStyle(img).opacity === '1');
const next = (view, type) => new Promise((resolve) => view.addEventListener(type, resolve));

describe('ui-image-view', () => {
  it("takes its picture's size in points, and keeps its shape", async () => {
    const image = new UIImage({ named: picture(80, 40), scale: 2 });
    const view = fixture(new UIImageView({ image }));
    await next(view, 'load');
    expect([view.frame.width, view.frame.height]).to.eql([40, 20]);
    view.style.width = '100px';
    expect(view.frame.height).to.equal(50);
    view.style.width = '';
    view.sizeToFit();
    expect(view.frame.size.equalTo(image.size)).to.equal(true);
    expect(new UIImage('a/b@3x.png?v=1').scale).to.equal(3);
  });

  it('places the picture by every content mode', async () => {
    const view = fixture(new UIImageView({ image: picture(40, 20), frame: [0, 0, 100, 100] }));
    await view.image.loaded;
    const expected = {
      scaleToFill: [0, 0, 100, 100],
      redraw: [0, 0, 100, 100],
      scaleAspectFit: [0, 25, 100, 50],
      scaleAspectFill: [-50, 0, 200, 100],
      center: [30, 40, 40, 20],
      top: [30, 0, 40, 20],
      bottom: [30, 80, 40, 20],
      left: [0, 40, 40, 20],
      right: [60, 40, 40, 20],
      topLeft: [0, 0, 40, 20],
      topRight: [60, 0, 40, 20],
      bottomLeft: [0, 80, 40, 20],
      bottomRight: [60, 80, 40, 20],
    };
    for (const [mode, rect] of Object.entries(expected)) {
      view.contentMode = mode;
      const { x, y, width, height } = pictures(view)[0].getBoundingClientRect();
      expect([x, y, width, height], mode).to.eql(rect);
    }
  });

  it('shows a template in the tint colour, and the highlighted image', () => {
    const image = new UIImage(picture(4, 4)).withRenderingMode('alwaysTemplate');
    const view = fixture(new UIImageView({ image, highlightedImage: picture(5, 5) }));
    view.tintColor = 'red';
    const style = getComputedStyle(pictures(view)[0]);
    expect(style.backgroundColor).to.equal('rgb(255, 0, 0)');
    expect(style.maskImage).to.contain(image.url);
    view.isHighlighted = true;
    expect(shown(view).map((img) => img.src)).to.eql([view.highlightedImage.url]);
  });

  it('plays frames in order, then shows the image again', async () => {
    const view = fixture(new UIImageView({ image: picture(9, 9) }));
    const frames = [1, 2, 3].map((side) => picture(side, side));
    Object.assign(view, {
      animationImages: frames,
      animationDuration: 300,
      animationRepeatCount: 1,
    });
    view.startAnimating();
    const animations = view.shadowRoot.getAnimations();
    frames.forEach((url, index) => {
      for (const animation of animations) animation.currentTime = index * 1e5 + 10;
      expect(shown(view).map((img) => img.src)).to.eql([url]);
    });
    for (const animation of animations) animation.finish();
    expect(view.isAnimating).to.equal(false);
    await until(() => shown(view)[0]?.src === view.image.url);
  });

  it('stops its frames when told, and when they are taken away', () => {
    const view = fixture(new UIImageView({ image: picture(9, 9) }));
    view.animationImages = [picture(1, 1), picture(2, 2)];
    for (const stop of [() => view.stopAnimating(), () => (view.animationImages = null)]) {
      view.startAnimating();
      expect(view.isAnimating).to.equal(true);
      stop();
      expect([view.isAnimating, view.shadowRoot.getAnimations()]).to.eql([false, []]);
      expect(shown(view).map((img) => img.src)).to.eql([view.image.url]);
    }
  });

  function playing() {
    const view = new UIImageView();
    view.animationImages = [picture(1, 1), picture(2, 2)];
    view.startAnimating();
    document.body.append(view);
    return view;
  }

  it('plays on when it comes back to the page', () => {
    const view = playing();
    view.remove();
    expect(view.isAnimating).to.equal(true);
    const states = fixture(view)
      .shadowRoot.getAnimations()
      .map(({ playState }) => playState);
    expect(states).to.eql(['running', 'running']);
  });

  it('is collected when it is removed while it plays', async () => {
    const reference = new WeakRef(playing());
    await nextFrame(2);
    reference.deref().remove();
    await until(async () => {
      await nextFrame();
      await collectGarbage();
      return !reference.deref();
    });
  });

  it('keeps the name from one attribute when the other goes', () => {
    const view = fixture('<ui-image-view accessibility-label="A" alt="B"></ui-image-view>');
    view.removeAttribute('alt');
    expect(view.accessibilityLabel).to.equal('A');
  });

  it('gives its rendering mode to an image that has none of its own', () => {
    const view = fixture(new UIImageView({ image: picture(4, 4) }));
    const isMasked = () => getComputedStyle(pictures(view)[0]).maskImage !== 'none';
    view.renderingMode = 'alwaysTemplate';
    expect(isMasked()).to.equal(true);
    view.image = view.image.withRenderingMode('alwaysOriginal');
    expect(isMasked()).to.equal(false);
  });

  it('is named by its alt text, and is decoration without', () => {
    const view = fixture('<ui-image-view alt="A heron"></ui-image-view>');
    expect([view.role, view.accessibilityLabel]).to.eql(['img', 'A heron']);
    view.accessibilityLabel = null;
    expect([view.role, view.isUserInteractionEnabled]).to.eql([null, false]);
  });

  it('tells of a picture that cannot be loaded, and refuses what is none', async () => {
    const view = fixture(new UIImageView({ image: 'data:image/png,broken' }));
    await next(view, 'error');
    expect(await view.image.loaded.catch(String)).to.contain('could not be loaded');
    expect(() => (view.animationImages = [4])).to.throw(TypeError, 'animationImages[0]');
  });
});
