import { expect } from 'chai';
import 'uikit-elements/full-view';
import { fixture, until } from '../../harness/index.js';

describe('default styles', () => {
  it('make a view a positioned block and a stacking context, with no shadow root', () => {
    const view = fixture('<ui-view></ui-view>');
    const { display, position, isolation } = getComputedStyle(view);
    expect([display, position, isolation, view.shadowRoot]).to.eql([
      'block',
      'relative',
      'isolate',
      null,
    ]);
  });

  const rule = ':where(ui-view) { display: flex }';
  for (const sheet of [
    rule,
    `@layer base { ${rule} }`,
    `@layer one, two; @layer one { ${rule} }`,
    `@layer outer { @layer inner { ${rule} } }`,
  ]) {
    const markup = `<style>${sheet}</style><ui-view></ui-view>`;
    const yields = (view) =>
      until(
        () =>
          getComputedStyle(view).display === 'flex' &&
          getComputedStyle(view).position === 'relative',
      );

    it(`yield to ${sheet}`, () => yields(fixture(markup)));

    it(`yield in a shadow root to ${sheet}`, () => {
      const root = fixture('<div></div>').attachShadow({ mode: 'open' });
      root.innerHTML = markup;
      return yields(root.lastElementChild);
    });
  }
});
