import { expect } from 'chai';
import { UITextField } from 'uikit-elements';
import { fixture } from '../../harness/index.js';

const read = (element, ...names) => names.map((name) => element.getAttribute(name));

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
