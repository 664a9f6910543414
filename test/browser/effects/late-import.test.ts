import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import { fixture, until } from '../../harness/index.js';

describe('/view-effects, imported after the views exist', () => {
  it('applies the masks and transforms that were assigned, attached or not', async () => {
    const deep = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.002, 0, 0, 0, 1];
    const views = [0, 1].map(() => {
      const mask = Object.assign(new UIView({ frame: [0, 0, 10, 10] }), {
        backgroundColor: 'black',
      });
      return Object.assign(new UIView({ frame: [0, 0, 40, 40] }), { mask, transform3D: deep });
    });
    fixture(views[0]);

    await import('uikit-elements/view-effects');

    fixture(views[1]);
    for (const view of views) {
      await until(() => expect(view.style.maskImage).to.include('gradient'));
      expect(view.style.transform).to.include('matrix3d');
      view.transform = null;
      expect([view.style.transform, view.transform3D.m34]).to.eql(['', 0]);
    }
    // The entry brings the categories that it builds on.
    expect([typeof UIView.animate, typeof views[0].setNeedsDisplay]).to.eql([
      'function',
      'function',
    ]);
  });
});
