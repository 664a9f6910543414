import { expect } from 'chai';
import { UILabel, UIView } from 'uikit-elements/label';
import { click, fixture, nextFrame, until } from '../../harness/index.js';

const LONG =
  'Start of a sentence that goes on for much longer than any line here can hold to its end';
const make = (attributes, text = LONG) => fixture(`<ui-label ${attributes}>${text}</ui-label>`);
const textBox = (label) => label.shadowRoot.querySelector('[part=text]');
const shortened = (label) => label.shadowRoot.querySelector('.shortened')?.textContent;
const linesOf = (label) => Math.round(textBox(label).offsetHeight / 20.28);
const fontSize = (label) => parseFloat(getComputedStyle(textBox(label)).fontSize);

describe('ui-label', () => {
  it('shows assigned text as text, and keeps its children', () => {
    const label = make('', ' Hello\n <b>you</b><!--marker--> ');
    expect(label.text).to.equal('Hello you');
    const { width } = label.intrinsicContentSize;
    label.text = '<img>';
    expect(label.intrinsicContentSize.width).to.be.below(width);
    expect([label.childNodes.length, label.shadowRoot.querySelector('img')]).to.eql([4, null]);
    expect(label.description).to.match(/text = '<img>'; userInteractionEnabled = NO/);
    label.text = null;
    expect(label.intrinsicContentSize.width).to.equal(width);
  });

  it('reads the text of its children as it shows', () => {
    const label = fixture(
      '<ui-label><style>a {}</style> One <b> two</b> <br />\n three<!-- no --></ui-label>',
    );
    expect(label.text).to.equal('One two\nthree');
  });

  it('limits its lines', () => {
    const label = make('style="width:120px"');
    expect(linesOf(label)).to.equal(1);
    label.numberOfLines = 2;
    expect(linesOf(label)).to.equal(2);
    label.lineBreakMode = 'byWordWrapping';
    expect(linesOf(label)).to.equal(2);
    label.numberOfLines = 0;
    expect(linesOf(label)).to.be.above(4);
  });

  it('centres in a frame the lines that it has room for', async () => {
    const label = make('frame="0 0 120 70" number-of-lines="0"');
    await until(() => linesOf(label) === 3);
    const { top, height } = textBox(label).getBoundingClientRect();
    expect(top + height / 2).to.be.closeTo(35, 1);
    expect(label.sizeThatFits([120, Infinity]).height).to.be.above(90);
  });

  it('truncates the head and the middle, following size and text', async () => {
    const label = make('style="width:200px" line-break-mode="byTruncatingHead"');
    expect(await until(() => shortened(label))).to.match(/^….{5,30} end$/);
    label.lineBreakMode = 'byTruncatingMiddle';
    await until(() => /^Start.*….*end$/.test(shortened(label)));
    label.numberOfLines = 2;
    await until(() => /^Start.*\n.+….*end$/.test(shortened(label)));
    label.firstChild.data = 'Short';
    await until(() => !shortened(label));
  });

  it('shrinks its font no further than allowed, and grows back', async () => {
    const row = fixture(`<div style="display:flex;width:100px">
      <ui-label adjusts-font-size-to-fit-width>A rather long title</ui-label></div>`);
    const label = row.firstElementChild;
    await until(() => fontSize(label) < 17);
    expect(textBox(label).scrollWidth).to.equal(100);
    expect(fontSize(label)).to.be.above(9);
    label.minimumScaleFactor = 0.9;
    await until(() => Math.abs(fontSize(label) - 15.3) < 0.1);
    row.style.width = '400px';
    await until(() => fontSize(label) === 17);
    row.style.width = '100px';
    await until(() => fontSize(label) < 17);
    label.adjustsFontSizeToFitWidth = false;
    await until(() => fontSize(label) === 17);
  });

  it('fits its text alike when detached, hearing of no move', () => {
    const moves = [];
    class Note extends UILabel {
      didMoveToWindow() {
        moves.push(this.window);
      }
    }
    const label = new Note({ frame: [5, 6, 150, 0] });
    Object.assign(label, { text: LONG, numberOfLines: 0, font: 'headline' });
    label.sizeToFit();
    expect(moves).to.eql([]);
    expect([label.frame.x, label.frame.height > 60]).to.eql([5, true]);
    expect(`${fixture(label).sizeThatFits([150, 0])}`).to.equal(`${label.frame.size}`);
    label.preferredMaxLayoutWidth = 100;
    expect(label.intrinsicContentSize.width).to.equal(100);
  });

  it('is styled as soon as it is connected, after a layout while it was not', () => {
    const label = new UILabel();
    document.body.getBoundingClientRect();
    expect(getComputedStyle(fixture(label)).display).to.equal('block');
  });

  it('leaves a scroller where it was when measured', () => {
    const scroller = fixture(`<div style="overflow:auto;width:90px;height:40px">
      <ui-label number-of-lines="0">${LONG}</ui-label></div>`);
    scroller.scrollTop = 60;
    expect(scroller.firstElementChild.intrinsicContentSize.height).to.be.below(25);
    expect(scroller.scrollTop).to.equal(60);
  });

  it('takes font, colour and alignment, and holds subviews', async () => {
    const label = make('font="bold 20px serif" text-color="systemRed" text-alignment="center"');
    const { fontWeight, color, textAlign } = getComputedStyle(label);
    expect([fontWeight, color, textAlign]).to.eql(['700', 'rgb(255, 59, 48)', 'center']);
    label.text = 'Other';
    label.addSubview(new UIView({ frame: [0, 0, 10, 10] }));
    await nextFrame();
    expect(document.elementFromPoint(5, 5) === label.subviews[0]).to.equal(true);
  });

  it('is skipped by hitTest, yet its links and selection work', async () => {
    const label = make('', '<a>link</a> <span>word</span>');
    let clicks = 0;
    label.firstChild.addEventListener('click', () => clicks++);
    await click(label.firstChild);
    await click(label.lastChild, { count: 2 });
    expect([label.hitTest([5, 5]), clicks, `${getSelection()}`.trim()]).to.eql([null, 1, 'word']);
  });
});
