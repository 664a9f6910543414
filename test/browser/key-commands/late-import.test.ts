import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import { fixture, press } from '../../harness/index.js';

describe('/key-commands, imported after the views exist', () => {
  it('sends keys to the first responder that there was, and to one attached later', async () => {
    const keys = [];
    class Listener extends UIView {
      get canBecomeFirstResponder() {
        return true;
      }
      pressesBegan([{ key }]) {
        keys.push(`${this.id} ${key.characters}`);
      }
    }
    const [attached, detached] = ['early', 'late'].map((id) =>
      Object.assign(new Listener(), { id }),
    );
    fixture(attached).becomeFirstResponder();

    await import('uikit-elements/key-commands');

    await press('a');
    fixture(detached).becomeFirstResponder();
    await press('b');
    expect(keys).to.eql(['early a', 'late b']);
  });
});
