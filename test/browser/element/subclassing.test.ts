import { expect } from 'chai';
import { css, html } from 'lit';
import { UIView } from 'uikit-elements/full-view';
import { fixture, nextFrame } from '../../harness/index.js';
import { ids, lettered, numbers, onScreen } from '../view/support.js';

/** Defines properties as native class fields do, which this project's compiler settings do not. */
function defineFields(target, fields) {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(fields));
}

describe('a subclass with observedAttributes of its own', () => {
  const lists = {
    bare: () => ['size'],
    copied: () => [...UIView.observedAttributes, 'size'],
  };
  for (const [name, list] of Object.entries(lists)) {
    it(`can be made, and keeps its styles and the attributes of a view, if the list is ${name}`, async () => {
      const sizes = [];
      class Card extends UIView {
        static observedAttributes = list();
        static styles = css`
          :host {
            margin-left: 7px;
          }
        `;
        attributeChangedCallback(attribute, old, text) {
          super.attributeChangedCallback(attribute, old, text);
          if (attribute === 'size') sizes.push(text);
        }
      }
      customElements.define(`${name}-card`, Card);
      const written = fixture(`<${name}-card size="big" alpha="0.5"></${name}-card>`);
      expect([sizes, written.alpha]).to.eql([['big'], 0.5]);
      written.setAttribute('alpha', '0.25');
      await written.updateComplete;
      expect([written.alpha, getComputedStyle(written).marginLeft]).to.eql([0.25, '7px']);
      expect(new Card({ frame: [0, 0, 5, 5] }).frame.width).to.equal(5);
    });
  }
});

describe('a subclass', () => {
  it('is awakened at each of 100 levels of markup', () => {
    let awakened = 0;
    class Nested extends UIView {
      awakeFromNib() {
        awakened++;
      }
    }
    customElements.define('nested-view', Nested);
    fixture('<div></div>').innerHTML = '<nested-view>'.repeat(100);
    expect(awakened).to.equal(100);
  });

  it('works with new, gets a tag of its own, and may build itself in its initialiser', () => {
    const declare = () =>
      class Card extends UIView {
        constructor(init) {
          super(init);
          this.addSubview(new UIView());
        }
      };
    const [first, second] = [declare(), declare()].map((Card) => new Card({ frame: [1, 2, 3, 4] }));
    expect(first.localName).not.to.equal(second.localName);
    expect([onScreen(fixture(second)), second.subviews.length]).to.eql([[1, 2, 3, 4], 1]);
  });

  it('wakes once, with its children, however it was made', async () => {
    const counts = [];
    class Waking extends UIView {
      awakeFromNib() {
        counts.push(this.subviews.length);
      }
    }
    customElements.define('waking-view', Waking);
    fixture(fixture('<waking-view><ui-view></ui-view></waking-view>'));
    document.createElement('waking-view');
    new Waking();
    await nextFrame();
    expect(counts).to.eql([1, 0, 0]);
  });

  it('renders a Lit template, whose views are subviews', async () => {
    class Titled extends UIView {
      static properties = { heading: {} };
      static styles = css`
        :host {
          height: 33px;
        }
      `;
      render() {
        return html`<ui-view id="t">${this.heading}</ui-view>`;
      }
    }
    const view = fixture(new Titled());
    view.addSubview(lettered('a')[0]);
    view.heading = '<b>Hi</b>';
    await view.updateComplete;
    expect([ids(view.subviews), view.subviews[0].textContent]).to.eql(['ta', '<b>Hi</b>']);
    expect([view.frame.height, view.subviews[0].frame.width]).to.eql([33, 800]);
  });

  it('takes class fields as defaults, which markup overrides', () => {
    class Preset extends UIView {
      constructor() {
        super();
        defineFields(this, { frame: [1, 2, 3, 4], tag: 3 });
      }
    }
    customElements.define('preset-view', Preset);
    const view = fixture('<preset-view tag="5"></preset-view>');
    expect([onScreen(view), view.tag]).to.eql([[1, 2, 3, 4], 5]);
    const detached = new Preset();
    new UIView().addSubview(detached);
    expect(numbers(detached.frame)).to.eql([1, 2, 3, 4]);
  });

  it('keeps a property assigned before it was defined, over the markup', () => {
    const view = fixture('<early-view frame="9 9 9 9"></early-view>');
    view.frame = [1, 2, 3, 4];
    customElements.define('early-view', class extends UIView {});
    expect(onScreen(view)).to.eql([1, 2, 3, 4]);
  });
});
