import { expect } from 'chai';
import { UIFont, UIImage, UITextField, UIView } from 'uikit-elements/text-field';
import { click, fixture, press, type, until } from '../../harness/index.js';

describe('uikit-elements/text-field alone', () => {
  it('edits, clears, places its side views and knows its size', async () => {
    const field = fixture(
      '<ui-text-field frame="0 0 200 44" clear-button-mode="always" left-view-mode="always"></ui-text-field>',
    );
    field.leftView = new UIView({ frame: [0, 0, 30, 20] });
    await click(field);
    await type('ab');
    expect([field.text, field.leftView.frame.y]).to.eql(['ab', 12]);
    expect(field.intrinsicContentSize.width).to.be.within(30 + 12 + 36 + 15, 30 + 12 + 36 + 30);
    await click([182, 22]);
    expect(field.text).to.equal('');
  });

  it('gives the font, the colour and the alignment', () => {
    const field = fixture(
      '<ui-text-field text-color="red" text-alignment="right"></ui-text-field>',
    );
    field.font = UIFont.systemFont({ ofSize: 20 });
    const { fontSize, color, textAlign } = getComputedStyle(field.firstChild);
    expect([fontSize, color, textAlign]).to.eql(['20px', 'rgb(255, 0, 0)', 'right']);
  });

  it('draws a background', () => {
    const field = fixture('<ui-text-field></ui-text-field>');
    field.background = new UIImage('data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>');
    const border = field.shadowRoot.getElementById('ui_border');
    expect(getComputedStyle(border).backgroundImage).to.contain('data:image/svg');
  });

  it('puts the text where an override of textRect says', async () => {
    class Padded extends UITextField {
      textRect(bounds) {
        return bounds.insetBy({ dx: 50, dy: 0 });
      }
    }
    const field = fixture(new Padded());
    await until(() => field.firstChild.getBoundingClientRect().x === 50);
  });

  it('gives positions, pasting and the interaction state', () => {
    const field = fixture('<ui-text-field text="ad"></ui-text-field>');
    const middle = field.position({ from: field.beginningOfDocument, offset: 1 });
    field.selectedTextRange = field.textRange({ from: middle, to: middle });
    field.paste({ itemProviders: ['bc'] });
    const state = field.interactionState;
    field.selectAll();
    field.interactionState = state;
    expect([field.text, field.selectedRange]).to.eql(['abcd', { location: 3, length: 0 }]);
  });

  it('sends the delete key to an override of deleteBackward', async () => {
    let count = 0;
    class Digit extends UITextField {
      deleteBackward() {
        count++;
      }
    }
    await click(fixture(new Digit()));
    await press('Backspace');
    expect(count).to.equal(1);
  });

  it('leaves attributed text to its category', () => {
    expect(UITextField.prototype).not.to.have.property('attributedPlaceholder');
  });
});
