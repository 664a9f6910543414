import { expect } from 'chai';
import 'uikit-elements/text-field';
import { afterTest, fixture, showKeyboard } from '../../harness/index.js';
import { FIELD, comesToRest, gap } from './forms.js';

function focusFieldInPlainScroller() {
  const box = fixture(
    `<div style="height: 500px; overflow: auto">${gap(400)}${FIELD}${gap(200)}</div>`,
  );
  const field = box.querySelector('ui-text-field');
  field.becomeFirstResponder();
  return field;
}

describe('the keyboard with uikit-elements/text-field alone', () => {
  it('is avoided in a plain scroller, with no scroll view loaded', async () => {
    const field = focusFieldInPlainScroller();
    await showKeyboard(300);
    await comesToRest(field, 300 - 16);
    expect(customElements.get('ui-scroll-view')).to.equal(undefined);
  });

  it('is measured once for an event of the viewport, avoidance included', async () => {
    const box = focusFieldInPlainScroller().parentElement;
    // Each measurement reads the scale once.
    let measurements = 0;
    const get = () => (measurements++, 1);
    Object.defineProperty(visualViewport, 'scale', { configurable: true, get });
    afterTest(() => delete visualViewport.scale);
    const nextFrame = showKeyboard(300);
    // Avoidance runs in a microtask, after layout.
    await Promise.resolve();
    expect([measurements, box.scrollTop > 0]).to.eql([1, true]);
    await nextFrame;
  });
});
