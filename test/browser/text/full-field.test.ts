import { expect } from 'chai';
import {
  CGRect,
  NSAttributedString,
  UIApplication,
  UIImage,
  UITextField,
  UIView,
} from 'uikit-elements/full-text-field';
import {
  afterTest,
  click,
  devtools,
  emulate,
  errorsOf,
  fixture,
  needs,
  nextFrame,
  press,
  type,
  until,
} from '../../harness/index.js';

function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
}
const inputOf = (field) => field.querySelector('input');
const clearButtonOf = (field) => field.shadowRoot.querySelector('[part=clear-button]');
const centreOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
};

/** A field of a subclass with these methods, laid out. */
async function fieldWith(methods, properties = {}, frame = [0, 0, 300, 60]) {
  class Custom extends UITextField {}
  Object.assign(Custom.prototype, Object.setPrototypeOf(methods, UITextField.prototype));
  const field = fixture(Object.assign(new Custom(frame ? { frame } : undefined), properties));
  await nextFrame();
  return field;
}

/** What is on screen at the top left of the page, as a test of each pixel's red, green and blue. */
async function screen() {
  const clip = { x: 0, y: 0, width: 320, height: 80, scale: 1 };
  const { data } = await devtools('Page.captureScreenshot', { clip });
  const image = await new UIImage(`data:image/png;base64,${data}`).loaded;
  const context = new OffscreenCanvas(320, 80).getContext('2d');
  context.drawImage(image.element, 0, 0);
  const pixels = context.getImageData(0, 0, 320, 80).data;
  /** The box around the pixels that pass. */
  return (test) => {
    let box = CGRect.null;
    for (let at = 0; at < pixels.length / 4; at++) {
      if (test(...pixels.subarray(4 * at, 4 * at + 3)))
        box = box.union([at % 320, Math.floor(at / 320), 1, 1]);
    }
    return box.isNull ? null : [box.x, box.y, box.width, box.height];
  };
}
const red = (r, g, b) => r > 200 && g < 90 && b < 90;
const blue = (r, g, b) => b > 200 && r < 90 && g < 90;
const picture = (color) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h4v4H0" fill="${color}"/></svg>`;
const redText = (string, attributes) =>
  new NSAttributedString({ string, attributes: { foregroundColor: '#f00', ...attributes } });

const padded = () => ({
  textRect: (bounds) => bounds.inset({ by: [5, 40, 5, 10] }),
  editingRect: (bounds) => bounds.inset({ by: [5, 20, 5, 10] }),
});

describe('the rects of a text field', () => {
  it('put the text at textRect, and at editingRect while it is edited', async () => {
    const field = await fieldWith(padded(), { text: 'Text' });
    expect(boxOf(inputOf(field))).to.eql([40, 5, 250, 50]);
    await click([5, 30]);
    await type('s');
    expect([boxOf(inputOf(field)), field.text.length]).to.eql([[20, 5, 270, 50], 5]);
    field.resignFirstResponder();
    field.frame = [0, 0, 200, 60];
    field.layoutIfNeeded();
    expect(boxOf(inputOf(field))).to.eql([40, 5, 150, 50]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`are by default where a plain field has its parts, ${dir}`, async () => {
      const places = [];
      for (const methods of [{}, { borderRect: (bounds) => bounds }]) {
        const rightView = Object.assign(new UIView(), { innerText: 'kg' });
        const field = await fieldWith(methods, {
          dir,
          text: 'Text',
          style: 'padding: 0 7px 0 3px',
          clearButtonMode: 'always',
          leftViewMode: 'always',
          rightViewMode: 'always',
          leftView: new UIView({ frame: [0, 0, 30, 20] }),
          rightView,
        });
        const parts = [inputOf(field), clearButtonOf(field), field.leftView, rightView];
        places.push(parts.flatMap((part) => [...centreOf(part), boxOf(part)[2]]));
        field.remove();
      }
      places[1].forEach((figure, at) => expect(figure, `${at}`).to.be.closeTo(places[0][at], 1));
    });
  }

  it('count padding in the size of a field that CSS lays out', async () => {
    const textRect = (bounds) => bounds.inset({ by: [20, 32, 20, 32] });
    const field = await fieldWith({ textRect }, { text: 'Some text to fit' }, null);
    expect(boxOf(field).slice(2)).to.eql([800, 60]);
    field.style.width = '400px';
    await until(() => boxOf(inputOf(field))[2] === 336);
    field.sizeToFit();
    field.layoutIfNeeded();
    const input = inputOf(field);
    expect([boxOf(field)[3], input.scrollWidth]).to.eql([60, input.clientWidth]);
    field.frame = field.frame.with({ width: field.frame.width - 6 });
    field.layoutIfNeeded();
    expect(input.scrollWidth).to.be.above(input.clientWidth);
  });

  it('do not let a fixed rect grow the field', async () => {
    const field = await fieldWith({ textRect: () => new CGRect(10, 2, 90, 10) }, {}, null);
    expect([boxOf(field)[3], boxOf(inputOf(field))]).to.eql([44, [10, 2, 90, 10]]);
  });

  it('give a side view its frame, the same at every layout, and the text keeps clear', async () => {
    const field = await fieldWith(
      {
        leftViewRect(bounds) {
          return super.leftViewRect(bounds).insetBy({ dx: 2, dy: 2 }).offsetBy({ dx: 8, dy: 0 });
        },
        rightViewRect: (bounds) => new CGRect(bounds.maxX - 50, 10, 40, 30),
      },
      { leftView: new UIView({ frame: [0, 0, 30, 20] }), leftViewMode: 'always' },
    );
    field.insertAdjacentHTML('beforeend', '<b slot="right-view">kg</b>');
    field.rightViewMode = 'always';
    for (let round = 0; round < 3; round++) {
      field.setNeedsLayout();
      await nextFrame();
      expect([boxOf(field.leftView), boxOf(field.querySelector('b'))]).to.eql([
        [10, 22, 26, 16],
        [250, 10, 40, 30],
      ]);
    }
    expect(boxOf(inputOf(field))[0]).to.equal(42);
  });

  it('follow what is in a side slot when it grows', async () => {
    const leftView = Object.assign(new UIView(), { style: 'width: 20px; height: 20px' });
    const field = await fieldWith(
      { borderRect: (rect) => rect },
      { leftView, leftViewMode: 'always' },
    );
    await nextFrame(2);
    leftView.style.width = '50px';
    await until(() => boxOf(inputOf(field))[0] === 62);
  });

  it('move the clear button, which still clears', async () => {
    const field = await fieldWith(
      { clearButtonRect: () => new CGRect(100, 10, 20, 20) },
      { text: 'Text', clearButtonMode: 'always' },
    );
    expect(centreOf(clearButtonOf(field))).to.eql([110, 20]);
    await click([110, 20]);
    expect(field.text).to.equal('');
  });

  it('show the placeholder at its own rect, once, until there is text', async function () {
    needs(this, 'devtools');
    const field = await fieldWith(
      { placeholderRect: () => new CGRect(150, 0, 150, 30) },
      { attributedPlaceholder: redText('Hill') },
    );
    await click(field);
    const [x, y, , height] = (await screen())(red);
    expect(x).to.be.within(150, 153);
    expect(y + height).to.be.below(30);
    await type('a');
    expect((await screen())(red)).to.equal(null);
  });

  it('draw the border, and its fill, at borderRect alone', async function () {
    needs(this, 'devtools');
    await fieldWith(
      { borderRect: (bounds) => bounds.insetBy({ dx: 20, dy: 10 }) },
      { style: 'outline-color: #f00', backgroundColor: '#00f' },
    );
    const boxWhere = await screen();
    expect([boxWhere(red), boxWhere(blue)]).to.eql([
      [20, 10, 260, 40],
      [21, 11, 258, 38],
    ]);
  });

  it('report an override that gives no rect, and keep the field usable', async () => {
    let field;
    const errors = await errorsOf(async () => {
      field = await fieldWith({ editingRect: () => undefined });
      await click(field);
      await type('a');
      field.remove();
    });
    expect(`${errors[0]}`).to.match(/UITextField.editingRect's result must be/);
    expect(field.text).to.equal('a');
  });

  it('hold in another document', async () => {
    const field = await fieldWith(padded());
    const { contentDocument } = fixture('<iframe></iframe>');
    contentDocument.body.style.margin = 0;
    contentDocument.body.append(field);
    await until(() => `${boxOf(inputOf(field))}` === '40,5,250,50');
  });
});

describe('the background of a text field', () => {
  it('takes the place of the border, and gives way while disabled', async function () {
    needs(this, 'devtools');
    const field = await fieldWith({}, { disabledBackground: picture('blue'), isEnabled: false });
    expect((await screen())(blue)).to.equal(null);
    field.background = picture('red');
    await Promise.all([field.background.loaded, field.disabledBackground.loaded]);
    await until(async () => `${(await screen())(blue)}` === '0,0,300,60');
    field.isEnabled = true;
    await until(async () => `${(await screen())(red)}` === '0,0,300,60');
    field.background = null;
    expect((await screen())(red)).to.equal(null);
    expect(getComputedStyle(field).borderRadius).to.equal('10px');
  });

  it('is drawn in borderRect, in the tint if it is a template', async function () {
    needs(this, 'devtools');
    const background = await new UIImage(picture('red')).withRenderingMode('alwaysTemplate').loaded;
    const borderRect = (bounds) => bounds.with({ y: 50, height: 10 });
    await fieldWith({ borderRect }, { background, tintColor: '#00f' });
    await until(async () => `${(await screen())(blue)}` === '0,50,300,10');
  });
});

describe('the text attributes of a text field', () => {
  it('style the placeholder and not the text', async function () {
    needs(this, 'devtools');
    const attributes = { font: 'bold 12px sans-serif', paragraphStyle: { alignment: 'right' } };
    const field = await fieldWith({}, { attributedPlaceholder: redText('Hill', attributes) });
    const [x, , width, height] = (await screen())(red);
    expect([field.placeholder, x + width > 280, height < 12]).to.eql(['Hill', true, true]);
    field.text = 'Hill';
    expect((await screen())(red)).to.equal(null);
  });

  it('leave a placeholder that is given another text', async function () {
    needs(this, 'devtools');
    const field = await fieldWith({}, { attributedPlaceholder: redText('One') });
    expect((await screen())(red)).not.to.equal(null);
    field.placeholder = 'Two';
    const { attributedPlaceholder } = field;
    expect([
      attributedPlaceholder.string,
      Object.keys(attributedPlaceholder.attributes({ at: 0 })),
    ]).to.eql(['Two', []]);
    expect((await screen())(red)).to.equal(null);
    field.attributedPlaceholder = null;
    expect([field.placeholder, field.attributedPlaceholder]).to.eql(['', null]);
  });

  it('style the text, and are one with its font, colour and alignment', async () => {
    const field = await fieldWith({}, { text: '1234' });
    const { width } = field.intrinsicContentSize;
    field.defaultTextAttributes = { ...field.defaultTextAttributes, kern: 10 };
    expect(field.intrinsicContentSize.width).to.be.closeTo(width + 40, 1);
    field.defaultTextAttributes = {
      font: '20px serif',
      foregroundColor: 'red',
      underlineStyle: ['double'],
      paragraphStyle: { alignment: 'center' },
    };
    const style = getComputedStyle(inputOf(field));
    const shown = ['fontSize', 'color', 'textAlign', 'textDecorationStyle', 'letterSpacing'];
    expect(shown.map((name) => style[name])).to.eql([
      '20px',
      'rgb(255, 0, 0)',
      'center',
      'double',
      'normal',
    ]);
    field.textAlignment = 'right';
    expect([field.font.pointSize, field.defaultTextAttributes.paragraphStyle.alignment]).to.eql([
      20,
      'right',
    ]);
  });

  it('go on following the appearance after they are read and assigned back', async () => {
    document.documentElement.style.colorScheme = 'light dark';
    afterTest(() => (document.documentElement.style.colorScheme = ''));
    const field = await fieldWith({});
    field.defaultTextAttributes = { ...field.defaultTextAttributes, kern: 2 };
    await emulate({ colorScheme: 'dark' });
    expect(getComputedStyle(inputOf(field)).color).to.equal('rgb(255, 255, 255)');
  });

  it('refuse what an input cannot show, and a change in place', async () => {
    const field = await fieldWith({}, { textColor: 'red' });
    expect(() => (field.defaultTextAttributes = { foregroundColor: 'blue', link: '/' })).to.throw(
      TypeError,
      'UITextField.defaultTextAttributes: an input cannot show "link". Use any of font,',
    );
    expect(`${field.textColor}`).to.equal('red');
    expect(() => (field.attributedPlaceholder = 'Text')).to.throw(/must be an NSAttributedString/);
    expect(() => redText('a', { kern: NaN })).to.throw(RangeError, /attributes: kern/);
    expect(() => redText('a').attributes({ at: 1 })).to.throw(RangeError, /under 1/);
    expect(() => (field.defaultTextAttributes.kern = 2)).to.throw(/immutable/);
  });
});

describe('pasting into a text field', () => {
  async function pasteInto(methods) {
    const field = await fieldWith(methods, { text: 'a b' });
    field.becomeFirstResponder();
    field.selectAll();
    await press('Control+c');
    await press('End');
    await press('Control+v');
    await type('.');
    return field.text;
  }

  it('is left to the browser by a plain field', async () => {
    expect(await pasteInto({})).to.equal('a ba b.');
  });

  it('is refused by canPaste', async () => {
    expect(await pasteInto({ canPaste: (items) => items[0] !== 'a b' })).to.equal('a b.');
  });

  it('is refused by canPerformAction', async () => {
    expect(await pasteInto({ canPerformAction: (action) => action !== 'paste' })).to.equal('a b.');
  });

  it('goes through an override of paste', async () => {
    const methods = {
      paste({ itemProviders }) {
        super.paste({ itemProviders: itemProviders.map((text) => text.toUpperCase()) });
      },
    };
    expect(await pasteInto(methods)).to.equal('a bA B.');
  });

  it('from code asks the delegate, keeps to one line and to maxlength, and sends input', async () => {
    const field = await fieldWith({}, { text: 'ab', maxLength: 6 });
    const log = [];
    field.delegate = {
      shouldChangeCharactersIn: (_, range, text) =>
        log.push([range.location, text]) && text !== 'no',
    };
    field.addEventListener('input', () => log.push(field.text));
    field.selectedRange = { location: 1, length: 0 };
    field.paste({ itemProviders: ['no'] });
    field.paste({ itemProviders: ['1\n2', new Blob(), '😀'] });
    expect(log).to.eql([[1, 'no'], [1, '1 2 '], 'a1 2 b']);
  });

  it('takes texts alone, and none while read-only', async () => {
    const field = await fieldWith({});
    expect([field.canPaste(['a']), field.canPaste([new Blob()])]).to.eql([true, false]);
    field.readOnly = true;
    field.paste({ itemProviders: ['a'] });
    expect([field.canPaste(['a']), field.canPerformAction('paste'), field.text]).to.eql([
      false,
      false,
      '',
    ]);
    expect(() => field.paste({ itemProviders: [1] })).to.throw(/array of strings and Blobs/);
    expect(() => field.paste(['a'])).to.throw(TypeError, /itemProviders/);
  });

  it('as an action reads the clipboard', async function () {
    needs(this, 'devtools');
    await devtools('Browser.grantPermissions', { permissions: ['clipboardReadWrite'] });
    afterTest(() => devtools('Browser.resetPermissions'));
    const field = await fieldWith({}, { text: 'ab' });
    await click(field);
    field.selectAll();
    await press('Control+x');
    expect([field.text, UIApplication.shared.sendAction('paste')]).to.eql(['', true]);
    await until(() => field.text === 'ab');
  });
});

describe('the interaction state of a text field', () => {
  it('restores the selection, the scroll and the focus in another field', async () => {
    const text = 'A long line. '.repeat(20);
    const first = await fieldWith({}, { text });
    first.becomeFirstResponder();
    first.selectedRange = { location: 30, length: 4 };
    inputOf(first).scrollLeft = 150;
    const saved = JSON.stringify(first.interactionState);
    // Apps keep this, so it must stay what every release has given.
    expect(JSON.parse(saved)).to.eql({ start: 30, end: 34, scroll: 150, isEditing: true });
    first.remove();
    const second = await fieldWith({}, { text });
    const idle = second.interactionState;
    second.interactionState = JSON.parse(saved);
    await nextFrame(2);
    expect([second.isEditing, second.selectedRange, inputOf(second).scrollLeft]).to.eql([
      true,
      { location: 30, length: 4 },
      150,
    ]);
    expect(() => (second.interactionState = {})).to.throw(TypeError, /interactionState gave/);
    second.interactionState = idle;
    expect(second.isEditing).to.equal(false);
  });
});
