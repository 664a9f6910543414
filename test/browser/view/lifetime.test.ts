import { expect } from 'chai';
import { UIView } from 'uikit-elements/full-view';
import { collectGarbage, fixture, nextFrame, until } from '../../harness/index.js';
import { framed, onScreen } from './support.js';

async function blankFrame() {
  const frame = document.createElement('iframe');
  frame.srcdoc = `<script type="module">
    import * as UIKit from '/packages/entries/src/view-controller.ts';
    window.UIKit = UIKit;
  </script>`;
  fixture(frame);
  await until(() => frame.contentWindow.UIKit && frame.contentDocument.readyState === 'complete');
  return frame.contentWindow;
}

describe('a view', () => {
  it('that the parser makes wakes, and its controller loads, only with all their markup', async () => {
    const { document, customElements, UIKit } = await blankFrame();
    const counts = [];
    customElements.define(
      'parsed-view',
      class extends UIKit.UIView {
        awakeFromNib() {
          counts.push(this.subviews.length);
        }
      },
    );
    document.open();
    document.write('<ui-view-controller><parsed-view><ui-view></ui-view>');
    await nextFrame();
    document.write('<ui-view></ui-view></parsed-view></ui-view-controller>');
    document.close();
    await until(() => counts.length);
    expect(counts).to.eql([2]);
    expect(document.querySelector('ui-view-controller').view.localName).to.equal('parsed-view');
  });

  it('keeps its frame and finds its window in another document', async () => {
    const { document } = await blankFrame();
    const view = fixture(framed(10, 20, 30, 40));
    const { window } = view;
    document.body.append(view);
    expect(onScreen(view)).to.eql([10, 20, 30, 40]);
    expect([view.window === window, view.superview.subviews.includes(view)]).to.eql([false, true]);
  });

  it('can be cloned, and the clone handed back to CSS', () => {
    const clone = fixture(framed(10, 20, 30, 40).cloneNode());
    expect(onScreen(clone)).to.eql([10, 20, 30, 40]);
    clone.frame = null;
    expect(onScreen(clone)).to.eql([0, 0, 800, 0]);
  });

  it('is not kept alive once removed', async () => {
    class Laid extends UIView {
      layoutSubviews() {}
    }
    const parent = fixture(new UIView());
    parent.addSubview(new Laid());
    const reference = new WeakRef(parent.subviews[0]);
    await nextFrame(2);
    parent.firstChild.removeFromSuperview();
    await collectGarbage();
    expect(reference.deref() === undefined).to.equal(true);
  });
});
