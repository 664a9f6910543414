import { expect } from 'chai';
import { UIControl, UILabel, UISlider, UITextField, UIView } from 'uikit-elements';
import { click, fixture, nextFrame, press, until } from '../../harness/index.js';

const read = (element, ...names) => names.map((name) => element.getAttribute(name));

describe('a label', () => {
  const roles = {
    'ui-button': 'button',
    'ui-switch': 'switch',
    'ui-slider': 'slider',
    'ui-page-control': 'slider',
    'ui-activity-indicator-view': 'progressbar',
    'ui-table-view': 'grid',
    'ui-collection-view': 'grid',
    'ui-scroll-view': 'group',
    'ui-stack-view': 'group',
  };
  for (const [tag, role] of Object.entries(roles)) {
    it(`leaves a ${tag} its role, ${role}, however early it is assigned`, async () => {
      const [early, onArrival] = [tag, tag].map((name) => document.createElement(name));
      const texts = { accessibilityLabel: 'Name', accessibilityHint: 'Hint' };
      Object.assign(early, texts);
      onArrival.didMoveToWindow = () => Object.assign(onArrival, texts);
      await nextFrame();
      for (const view of [early, onArrival]) fixture(view);
      await nextFrame();
      for (const view of [early, onArrival]) {
        expect(read(view, 'role', 'aria-label')).to.eql([role, 'Name']);
      }
    });
  }
});

describe('an overridden accessibility getter', () => {
  it("is what a slider says, at each of the slider's values", async () => {
    class Zoom extends UISlider {
      get accessibilityLabel() {
        return 'Zoom';
      }
      get accessibilityValue() {
        return `${this.value * 100} percent`;
      }
    }
    const slider = fixture(new Zoom());
    const names = ['role', 'aria-label', 'aria-valuetext', 'aria-valuenow'];
    await nextFrame();
    expect(read(slider, ...names)).to.eql(['slider', 'Zoom', '0 percent', '0']);
    slider.value = 0.5;
    await nextFrame();
    expect(read(slider, ...names)).to.eql(['slider', 'Zoom', '50 percent', '0.5']);
    slider.focus();
    await press('End');
    await until(() => slider.ariaValueText === '100 percent');
  });

  it('follows the text of a subview, and may build on super', async () => {
    class Card extends UIView {
      #label = new UILabel();
      show(text) {
        this.addSubview(Object.assign(this.#label, { text }));
      }
      get accessibilityLabel() {
        return `${super.accessibilityLabel}: ${this.#label.text}`;
      }
      set accessibilityLabel(label) {
        super.accessibilityLabel = label;
      }
      get accessibilityTraits() {
        return ['button'];
      }
    }
    const card = fixture(Object.assign(new Card(), { accessibilityLabel: 'Card' }));
    for (const text of ['One', 'Two']) {
      card.show(text);
      await nextFrame();
      expect(read(card, 'role', 'aria-label')).to.eql(['button', `Card: ${text}`]);
    }
    card.subviews[0].text = 'Three';
    await until(() => card.ariaLabel === 'Card: Three');
  });

  it('follows a value that a control keeps to itself, when it is used', async () => {
    class Counter extends UIControl {
      count = 0;
      get accessibilityValue() {
        return `${this.count} times`;
      }
    }
    const counter = fixture(new Counter({ frame: [0, 0, 100, 100] }));
    counter.addTarget({ action: () => counter.count++, for: 'touchUpInside' });
    await click(counter);
    await until(() => counter.getAttribute('aria-description') === '1 times');
  });

  it("reaches a text field's input", async () => {
    class Search extends UITextField {
      get accessibilityLabel() {
        return 'Find';
      }
      get accessibilityIdentifier() {
        return 'find';
      }
    }
    const field = fixture(new Search());
    await nextFrame();
    expect(read(field.querySelector('input'), 'aria-label', 'data-testid')).to.eql([
      'Find',
      'find',
    ]);
  });
});

describe('accessibility properties', () => {
  it("become ARIA, and give the page's own back", () => {
    const view = fixture('<ui-view role="note"></ui-view>');
    view.accessibilityTraits = ['button', 'selected', 'notEnabled'];
    Object.assign(view, { accessibilityValue: '3 items', accessibilityHint: 'Opens' });
    const names = ['role', 'aria-pressed', 'aria-disabled', 'aria-description'];
    expect(read(view, ...names)).to.eql(['button', 'true', 'true', '3 items, Opens']);
    Object.assign(view, { accessibilityTraits: [], accessibilityValue: null });
    expect(read(view, ...names)).to.eql(['note', null, null, 'Opens']);
  });

  it('give a named view a role, and a slider its value', () => {
    const view = fixture('<ui-view></ui-view>');
    view.accessibilityLabel = 'Volume';
    expect(read(view, 'role', 'aria-label')).to.eql(['group', 'Volume']);
    Object.assign(view, { accessibilityTraits: ['adjustable'], accessibilityValue: '40%' });
    expect(read(view, 'role', 'aria-valuetext', 'aria-valuenow')).to.eql(['slider', '40%', '40']);
  });

  it('hide and confine', () => {
    const view = fixture('<ui-view><ui-label>Hi</ui-label></ui-view>');
    const [label] = view.subviews;
    expect([view.isAccessibilityElement, label.isAccessibilityElement]).to.eql([false, true]);
    label.isAccessibilityElement = false;
    expect(read(label, 'aria-hidden')).to.eql(['true']);
    Object.assign(view, { accessibilityViewIsModal: true, accessibilityElementsHidden: true });
    expect(read(view, 'role', 'aria-modal', 'aria-hidden')).to.eql(['dialog', 'true', 'true']);
  });

  it("name a text field's real input", () => {
    const field = new UITextField();
    Object.assign(field, { accessibilityLabel: 'Email', accessibilityIdentifier: 'email' });
    const input = fixture(field).querySelector('input');
    expect(read(input, 'aria-label', 'data-testid', 'role')).to.eql(['Email', 'email', null]);
  });
});
