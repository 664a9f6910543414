import { expect } from 'chai';
import 'uikit-elements/view';
import { click, drag, fixture } from '../../harness/index.js';

describe('the gestures entry, imported late', () => {
  it('finds the attributes and overrides of the views that are in the page', async () => {
    const outer = fixture(
      '<ui-view style="height: 300px"><ui-view multiple-touch-enabled frame="100 100 20 20"></ui-view></ui-view>',
    );
    const [inner] = outer.subviews;
    const ends = [];
    inner.touchesEnded = ([touch]) => ends.push(touch.type);
    await import('uikit-elements/gestures');
    expect(inner.isMultipleTouchEnabled).to.equal(true);
    await drag({ from: [110, 110], by: [100, 0], with: 'touch' });
    expect(ends).to.eql(['direct']);

    await click([50, 50]);
    expect(ends).to.have.length(1);
    inner.pointInside = () => true;
    await click([50, 50]);
    expect(ends).to.have.length(2);
  });
});
