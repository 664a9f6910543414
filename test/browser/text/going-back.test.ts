import { expect } from 'chai';
import { engine, fixture, type, until } from '../../harness/index.js';

const loadOf = (frame) =>
  new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));

describe('a form whose script is deferred', () => {
  it('has all that was entered after Back', async () => {
    const source = new URL('deferred-form.html', import.meta.url);
    const frame = fixture(`<iframe src="${source}" width="400" height="500"></iframe>`);
    const entries = () => `${new URLSearchParams(new FormData(frame.contentDocument.forms[0]))}`;
    await loadOf(frame);
    const owner = frame.contentDocument;
    for (const control of owner.querySelectorAll('input, textarea')) {
      control.focus();
      await type('hi');
    }
    owner.querySelector('ui-switch').click();
    owner.querySelector('ui-slider').value = 0.5;
    const entered = 'plain=hi&field=hi&view=hi&switch=on&slider=0.5&last=hi';
    expect(entries()).to.equal(entered);

    frame.contentWindow.location.assign(new URL('../keyboard/stage.html', source));
    await loadOf(frame);
    frame.contentWindow.history.back();
    // The others restore only the inputs that are in the markup.
    const restored = engine === 'chromium' ? entered : /^plain=hi&.*&last=hi$/;
    await until(() => expect(entries()).to.match(new RegExp(restored)));
    expect(frame.contentDocument.querySelector('[form]')).to.equal(null);
  });
});
