import { expect } from 'chai';
import { UITextField, UIView } from 'uikit-elements/text-field';
import { click, fixture, nextFrame, type, until, warningsOf } from '../../harness/index.js';

// In order: the last group imports the entry that the first does without.

const needs = (member) =>
  `uikit-elements: UITextField.${member} needs import 'uikit-elements/full-text-field'.`;

class Padded extends UITextField {
  textRect(bounds) {
    return bounds.insetBy({ dx: 50, dy: 0 });
  }
}

describe('a text field without uikit-elements/full-text-field or full-view', () => {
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

  it('names the import for an attribute and for an override', async () => {
    const warnings = await warningsOf(async () => {
      fixture('<ui-text-field text-color="red"></ui-text-field>');
      new Padded();
      await nextFrame();
    });
    expect(warnings).to.eql(['textColor', 'textRect'].map(needs));
  });
});

describe('importing uikit-elements/full-text-field late', () => {
  const names = () => Object.getOwnPropertyNames(UITextField.prototype).sort();
  const before = names();

  it('applies what was assigned and overridden before', async () => {
    const padded = fixture(new Padded());
    let field;
    await warningsOf(async () => {
      field = fixture('<ui-text-field font="20px serif"></ui-text-field>');
      await import('uikit-elements/full-text-field');
    });
    expect(getComputedStyle(field.firstChild).fontSize).to.equal('20px');
    await until(() => padded.firstChild.getBoundingClientRect().x === 50);
  });

  it('adds exactly the members that had a stand-in, and one override', () => {
    expect(names()).to.eql([...before, 'canPerformAction'].sort());
  });
});
