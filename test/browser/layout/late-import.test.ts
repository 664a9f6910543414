import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import 'uikit-elements/stack-view';
import { fixture, until } from '../../harness/index.js';

describe('/auto-layout, imported after the views exist', () => {
  it('takes up attributes, properties and overrides, on attached and detached views', async () => {
    const markup =
      '<ui-view frame="0 0 200 100" constraints="H:|-10-[a]-10-| V:|[a(30)]"><ui-view id="a"></ui-view></ui-view>';
    const attached = fixture(markup);
    const detached = fixture(markup);
    detached.remove();
    const assigned = fixture(markup.replace(/constraints=".*?"/, ''));
    assigned.constraints = 'H:|[a(50)] V:|[a(20)]';
    const loose = Object.assign(new UIView(), { translatesAutoresizingMaskIntoConstraints: false });
    let updates = 0;
    fixture(
      new (class extends UIView {
        updateConstraints() {
          updates++;
        }
      })(),
    );
    const stack = fixture(
      '<ui-stack-view frame="0 0 200 40"><ui-view></ui-view><ui-view></ui-view></ui-stack-view>',
    );
    stack.layoutIfNeeded();

    await import('uikit-elements/auto-layout');

    const frameIn = (view) => String(view.subviews[0].frame);
    await until(() => expect(frameIn(attached)).to.equal('{{10, 0}, {180, 30}}'));
    await until(() => expect(frameIn(assigned)).to.equal('{{0, 0}, {50, 20}}'));
    await until(() => expect(updates).to.equal(1));
    detached.layoutIfNeeded();
    expect(frameIn(detached)).to.equal('{{10, 0}, {180, 30}}');
    expect(loose.translatesAutoresizingMaskIntoConstraints).to.equal(false);
    stack.subviews[0].widthAnchor.constraint({ equalToConstant: 60 }).isActive = true;
    await until(() => expect(stack.subviews.map(({ frame }) => frame.width)).to.eql([60, 140]));
  });
});
