import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import { fixture, until } from '../../harness/index.js';

describe('/drawing, imported after the views exist', () => {
  it('draws attached views at once, and detached ones when they are attached', async () => {
    class Canvas extends UIView {
      drawCount = 0;
      draw() {
        this.drawCount++;
      }
    }
    const [attached, detached] = [0, 1].map(() =>
      Object.assign(new Canvas({ frame: [0, 0, 20, 20] }), { contentScaleFactor: 3 }),
    );
    const unscaled = fixture(new Canvas({ frame: [0, 0, 20, 20] }));
    fixture(attached);

    await import('uikit-elements/drawing');

    const pixelsAcross = (view) => view.shadowRoot?.querySelector('canvas').width;
    await until(() => expect(unscaled.drawCount).to.equal(1));
    await until(() => expect(pixelsAcross(attached)).to.equal(60));
    expect(detached.drawCount).to.equal(0);
    fixture(detached);
    await until(() => expect(pixelsAcross(detached)).to.equal(60));
  });
});
