import { expect } from 'chai';
import { UIAccessibility, UIView } from 'uikit-elements/view';
import { fixture } from '../../harness/index.js';

describe('the accessibility focus, with only the view imported', () => {
  it('is on the nearest view around the focus, which hears of it once', () => {
    const calls = [];
    class Card extends UIView {
      accessibilityElementDidBecomeFocused() {
        calls.push(`gain ${this.tag}`);
      }
      accessibilityElementDidLoseFocus() {
        calls.push(`lose ${this.tag}`);
      }
    }
    const parent = fixture('<div></div>');
    const cards = [1, 2].map((tag) =>
      parent.appendChild(
        Object.assign(new Card(), { tag, innerHTML: '<button>A</button><button>B</button>' }),
      ),
    );
    const buttons = parent.querySelectorAll('button');
    for (const button of buttons) button.focus();
    expect(UIAccessibility.focusedElement()).to.equal(cards[1]);
    expect(cards.map((card) => card.accessibilityElementIsFocused())).to.eql([false, true]);
    buttons[3].blur();
    expect(UIAccessibility.focusedElement()).to.equal(null);
    expect(calls).to.eql(['gain 1', 'lose 1', 'gain 2', 'lose 2']);
  });

  it("has a frame in the viewport's coordinates", () => {
    const parent = fixture('<ui-view frame="10 20 100 100"></ui-view>');
    const view = parent.appendChild(new UIView({ frame: [1, 2, 30, 40] }));
    const { x, y } = parent.getBoundingClientRect();
    expect(view.accessibilityFrame.equalTo([x + 1, y + 2, 30, 40])).to.equal(true);
  });
});
