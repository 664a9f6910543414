// WebKit crashes when a sheet changes while a shadow root that adopts it is being collected.
import { expect } from 'chai';
import { UIStackView, UIView } from 'uikit-elements';
import { fixture, shadowRootsMadeBy } from '../../harness/index.js';

const rulesIn = (root) =>
  root.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));

let tagCount = 0;
function viewOfNewTag() {
  const tag = `new-view-${tagCount++}`;
  customElements.define(tag, class extends UIView {});
  return document.createElement(tag);
}

function rootWith(view) {
  const root = fixture('<div></div>').attachShadow({ mode: 'open' });
  root.append(view);
  return root;
}

describe('the first use of a tag', () => {
  it('changes no sheet of a shadow root that has left', () => {
    const root = rootWith(new UIView());
    root.host.remove();
    const before = rulesIn(root);
    fixture(viewOfNewTag());
    rootWith(viewOfNewTag());
    expect(before).not.to.be.empty;
    expect(rulesIn(root)).to.eql(before);
  });

  it('is styled at once in a shadow root that has views, by one sheet beside its own', () => {
    const root = rootWith(new UIView());
    const own = new CSSStyleSheet();
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, own];
    const early = viewOfNewTag();
    fixture(early);
    root.append(early);
    root.append(viewOfNewTag());
    const displays = [...root.children].map((view) => getComputedStyle(view).display);
    expect(displays).to.eql(['block', 'block', 'block']);
    expect(root.adoptedStyleSheets.map((sheet) => sheet === own)).to.eql([false, true]);
  });
});

it('takes the sheets back from the copies that an unattached view is measured by', () => {
  const [outer, inner] = [new UIStackView(), new UIStackView()];
  const boxes = [0, 1].map(() => Object.assign(new UIView(), { style: 'width: 10px' }));
  for (const box of boxes) inner.addArrangedSubview(box);
  inner.spacing = 5;
  outer.addArrangedSubview(inner);
  fixture(outer).remove();
  let size;
  const copies = shadowRootsMadeBy(() => (size = outer.systemLayoutSizeFitting([0, 0])));
  expect(size.width).to.equal(25);
  expect(copies.length).to.be.at.least(2);
  expect(copies.flatMap((root) => [...root.adoptedStyleSheets])).to.eql([]);
});
