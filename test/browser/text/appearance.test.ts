import { expect } from 'chai';
import 'uikit-elements/full-text-field';
import { UITextField, UIView } from 'uikit-elements/text-field';
import { fixture, until } from '../../harness/index.js';

const boxOf = (element) => element.getBoundingClientRect();

describe('the look of a text field', () => {
  it('makes room for a framed left view, and centres it', async () => {
    const field = fixture('<ui-text-field frame="0 0 200 44" border-style="none"></ui-text-field>');
    const view = (field.leftView = new UIView({ frame: [0, 0, 30, 20] }));
    field.leftViewMode = 'always';
    await until(() => boxOf(view).y === 12);
    expect([boxOf(view).x, boxOf(field.querySelector('input')).x]).to.eql([0, 30]);
    field.leftView = null;
    await until(() => boxOf(field.querySelector('input')).x === 0);
    expect(view.isConnected).to.equal(false);
  });

  it('shows a right view by its mode', () => {
    const field = fixture(
      '<ui-text-field right-view-mode="while-editing"><b slot="right-view">kg</b></ui-text-field>',
    );
    expect(boxOf(field.firstChild).width).to.equal(0);
    field.becomeFirstResponder();
    expect(boxOf(field.firstChild).right).to.be.closeTo(800, 0.1);
  });

  it('gives its font, colour and alignment to the text', () => {
    const field = fixture(
      '<ui-text-field font="20px serif" text-color="red" text-alignment="right"></ui-text-field>',
    );
    const { fontSize, color, textAlign } = getComputedStyle(field.firstChild);
    expect([fontSize, color, textAlign, field.font.pointSize]).to.eql([
      '20px',
      'rgb(255, 0, 0)',
      'right',
      20,
    ]);
  });

  it('shrinks text to fit, down to the minimum', async () => {
    const field = fixture(
      '<ui-text-field frame="0 0 150 44" adjusts-font-size-to-fit-width minimum-font-size="9"></ui-text-field>',
    );
    const input = field.firstChild;
    const size = () => parseFloat(getComputedStyle(input).fontSize);
    field.text = 'a rather long line here';
    await until(() => size() < 17 && input.scrollWidth <= input.clientWidth);
    field.text = field.text.repeat(4);
    await until(() => size() === 9);
    field.text = 'a';
    await until(() => size() === 17);
  });

  it('sizes to fit its text while detached', () => {
    const field = new UITextField();
    field.text = 'Some text to fit';
    field.sizeToFit();
    const input = fixture(field).querySelector('input');
    expect([field.frame.height, input.scrollWidth]).to.eql([44, input.clientWidth]);
    field.frame = field.frame.with({ width: field.frame.width - 6 });
    expect(input.scrollWidth).to.be.above(input.clientWidth);
  });
});
