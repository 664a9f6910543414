import { expect } from 'chai';
import {
  UIButton,
  UITextField,
  UITextView,
  UIView,
  UIViewController,
  UIWindow,
  UIApplication,
} from 'uikit-elements';
import {
  afterTest,
  click,
  colorsAt,
  drag,
  fixture,
  nextFrame,
  pointIn,
  press,
  repeatByTouch,
  type,
} from '../../harness/index.js';

repeatByTouch();

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const colorsAlong = (element, ...shares) =>
  colorsAt(...shares.map((share) => pointIn(element, share, 0.5)).map(({ x, y }) => [x, y]));
const rectOf = (element) => element.getBoundingClientRect();

describe('the colours and parts of controls', () => {
  it('tints the two tracks and the thumb of a slider', async () => {
    const slider = fixture('<ui-slider value="0.5" style="width: 300px"></ui-slider>');
    Object.assign(slider, {
      minimumTrackTintColor: 'red',
      thumbTintColor: 'lime',
      maximumTrackTintColor: 'blue',
    });
    expect(await colorsAlong(slider, 0.2, 0.5, 0.8)).to.eql([RED, GREEN, BLUE]);
  });

  it('sends one change for a whole drag of a slider that is not continuous', async () => {
    const slider = fixture('<ui-slider value="0.5" style="width: 300px"></ui-slider>');
    const values = [];
    slider.isContinuous = false;
    slider.addTarget({ for: 'valueChanged', action: () => values.push(slider.value) });
    await drag({ from: slider, by: [200, 0] });
    expect(values).to.eql([1]);
  });

  it('tints a switch and its thumb', async () => {
    const toggle = fixture(
      '<ui-switch on on-tint-color="red" thumb-tint-color="blue"></ui-switch>',
    );
    expect(await colorsAlong(toggle, 0.15, 0.7)).to.eql([RED, BLUE]);
  });

  it("gives a button its state's title colour and image", () => {
    const button = fixture(new UIButton());
    const [plain, chosen] = [1, 2].map((width) =>
      Object.assign(document.createElement('canvas'), { width }).toDataURL(),
    );
    button.setTitle('Go', { for: 'normal' });
    button.setTitleColor('red', { for: 'normal' });
    button.setTitleColor('blue', { for: 'selected' });
    button.setImage(plain, { for: 'normal' });
    button.setImage(chosen, { for: 'selected' });
    const shown = () => [
      getComputedStyle(button.titleLabel).color,
      button.imageView.image.url === chosen,
    ];
    expect(shown()).to.eql(['rgb(255, 0, 0)', false]);
    button.isSelected = true;
    expect(shown()).to.eql(['rgb(0, 0, 255)', true]);
    expect([`${button.currentTitleColor}`, button.currentImage.url === chosen]).to.eql([
      'blue',
      true,
    ]);
    expect(`${button.titleColor({ for: 'normal' })}`).to.equal('red');
  });

  it('colours and arranges a button by its configuration', async () => {
    const configuration = Object.assign(UIButton.Configuration.filled(), {
      title: 'Go',
      image: Object.assign(document.createElement('canvas'), { width: 20, height: 20 }).toDataURL(),
      baseBackgroundColor: 'blue',
      baseForegroundColor: 'red',
      contentInsets: [30, 10, 5, 10],
      imagePlacement: 'top',
      imagePadding: 12,
    });
    const button = fixture(new UIButton({ configuration }));
    await button.imageView.image.loaded;
    expect(await colorsAlong(button, 0.1)).to.eql([BLUE]);
    const [whole, image, title] = [button, button.imageView, button.titleLabel].map(rectOf);
    expect([image.top - whole.top, title.top - image.bottom, whole.bottom - title.bottom]).to.eql([
      30, 12, 5,
    ]);
    expect(getComputedStyle(button.titleLabel).color).to.equal('rgb(255, 0, 0)');
  });
});

describe('the settings of text entry', () => {
  it("shows a field's right view by its mode, beside the text", async () => {
    const field = fixture(new UITextField({ frame: [0, 0, 200, 40] }));
    field.rightView = Object.assign(new UIView({ frame: [0, 0, 40, 20] }), {
      backgroundColor: 'red',
    });
    field.rightViewMode = 'whileEditing';
    expect(await colorsAt([175, 20])).not.to.eql([RED]);
    await click([50, 20]);
    expect(await colorsAt([175, 20], [175, 12], [175, 28])).to.eql([RED, RED, RED]);
    expect(rectOf(field.querySelector('input')).right).to.be.at.most(rectOf(field.rightView).left);
  });

  it('clears on beginning to edit, and holds back Return while it is empty', async () => {
    let returns = 0;
    const field = fixture(
      Object.assign(new UITextField(), {
        text: 'old',
        clearsOnBeginEditing: true,
        enablesReturnKeyAutomatically: true,
        delegate: { textFieldShouldReturn: () => !!++returns },
      }),
    );
    await click(field);
    await press('Enter');
    expect([field.text, returns]).to.eql(['', 0]);
    await type('a');
    await press('Enter');
    expect(returns).to.equal(1);
  });

  it('passes the keyboard traits to the real control', () => {
    for (const Class of [UITextField, UITextView]) {
      const traits = {
        autocapitalizationType: 'allCharacters',
        autocorrectionType: 'no',
        spellCheckingType: 'no',
      };
      const control = fixture(Object.assign(new Class(), traits)).querySelector('input,textarea');
      const values = ['autocapitalize', 'autocorrect', 'spellcheck'].map((name) =>
        control.getAttribute(name),
      );
      expect(values).to.eql(['characters', 'off', 'false']);
    }
  });

  it('takes no typing in a text view that is not editable', async () => {
    const view = fixture(
      Object.assign(new UITextView({ frame: [0, 0, 200, 100] }), {
        text: 'kept',
        isEditable: false,
      }),
    );
    await click(view);
    await type('x');
    expect(view.text).to.equal('kept');
  });
});

describe('makeKeyAndVisible', () => {
  it('fills the viewport with a new window, whose controller loads its view and hears of its safe area', async () => {
    const calls = [];
    class Root extends UIViewController {
      loadView() {
        this.view = Object.assign(new UIView(), { backgroundColor: 'blue' });
      }
      viewSafeAreaInsetsDidChange() {
        calls.push(`safe area ${this.view.safeAreaInsets.top}`);
      }
      viewLayoutMarginsDidChange() {
        calls.push(`margin ${this.view.layoutMargins.top}`);
      }
    }
    const window = Object.assign(new UIWindow(), { rootViewController: new Root() });
    afterTest(() => window.remove());
    window.makeKeyAndVisible();
    expect(await colorsAt([2, 2], [797, 597])).to.eql([BLUE, BLUE]);
    expect(window.isKeyWindow).to.equal(true);
    window.safeAreaInsets = [30, 0, 0, 0];
    await nextFrame();
    expect(calls).to.eql(['safe area 30', 'margin 30']);
    window.remove();
    expect([window.isKeyWindow, UIApplication.shared.keyWindow.isKeyWindow]).to.eql([false, true]);
  });
});
