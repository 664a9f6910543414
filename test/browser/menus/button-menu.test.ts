import { expect } from 'chai';
import { UIAction, UIMenu } from 'uikit-elements';
import {
  click,
  errorsOf,
  finger,
  fixture,
  mouse,
  press,
  repeatByTouch,
  until,
} from '../../harness/index.js';
import { isWithin, item, parts, settled, titles } from './support.js';

repeatByTouch();

function scene(wrap = (button) => button) {
  const root = fixture(
    `<div>${wrap('<ui-button id="b" shows-menu-as-primary-action>More</ui-button>')}<input id="after"></div>`,
  );
  const button = root.querySelector('ui-button');
  const log = [];
  const action = (title, more) => new UIAction({ title, handler: () => log.push(title), ...more });
  button.addTarget({ action: () => log.push('primary'), for: 'primaryActionTriggered' });
  button.menu = new UIMenu({
    children: [
      action('<b>Copy</b>'),
      action('Paste', { attributes: 'disabled' }),
      action('Secret', { attributes: 'hidden' }),
      new UIMenu({
        title: 'Sort',
        options: 'singleSelection',
        children: [action('Name', { state: 'on' }), action('Date')],
      }),
      new UIMenu({
        options: 'displayInline',
        children: [action('Delete', { attributes: 'destructive' })],
      }),
    ],
  });
  return { root, button, log, action };
}
const focused = () =>
  document.activeElement.shadowRoot?.activeElement?.textContent ?? document.activeElement.id;
async function open(button) {
  await click(button);
  await settled();
}

describe("a button's menu", () => {
  it('shows its titles as text, performs what is enabled, and returns the focus', async () => {
    const { button, log } = scene();
    await open(button);
    expect(titles()).to.eql(['<b>Copy</b>', 'Paste', 'Sort', 'Delete']);
    expect([button.ariaHasPopup, button.ariaExpanded]).to.eql(['menu', 'true']);
    await click(item('Paste'));
    await click(item('Delete'));
    expect([log, titles(), focused(), button.ariaExpanded]).to.eql([['Delete'], [], 'b', 'false']);
  });

  it('works by keyboard', async () => {
    const { button, log } = scene();
    button.focus();
    const walk = [
      ['Enter', '<b>Copy</b>'],
      ['ArrowUp', 'Delete'],
      ['Home', '<b>Copy</b>'],
      ['s', 'Sort'],
      ['ArrowRight', 'Name'],
      ['Escape', 'Sort'],
      ['Enter', 'Name'],
      ['ArrowDown', 'Date'],
      ['Enter', 'b'],
      ['ArrowUp', 'Delete'],
      ['Escape', 'b'],
      ['ArrowDown', '<b>Copy</b>'],
      ['Tab', 'after'],
    ];
    for (const [key, expected] of walk) {
      await press(key);
      expect(focused(), key).to.equal(expected);
    }
    expect([log, titles()]).to.eql([['Date'], []]);
    expect(button.menu.selectedElements.map((each) => each.title)).to.eql(['Date']);
  });

  it('closes on a click outside, and when its button is disabled or removed', async () => {
    const { button, log } = scene();
    for (const dismiss of [
      () => click([700, 500]),
      () => (button.isEnabled = false),
      () => button.remove(),
    ]) {
      button.isEnabled = true;
      await open(button);
      await dismiss();
      expect([titles(), button.isHeld, log]).to.eql([[], false, []]);
    }
  });

  for (const [name, pointer] of Object.entries({ mouse, finger })) {
    it(`otherwise opens on a long press of a ${name}, which may slide on to choose`, async () => {
      const { button, log } = scene();
      button.showsMenuAsPrimaryAction = false;
      await click(button);
      const held = pointer();
      await held.down(button);
      await settled();
      await held.up();
      expect([log, button.isHeld]).to.eql([['primary'], true]);
      await press('Escape');
      const sliding = pointer();
      await sliding.down(button);
      await settled();
      await sliding.move(item('Delete'));
      await sliding.up();
      await until(() => !button.isHeld);
      expect(log).to.eql(['primary', 'Delete']);
    });
  }

  it('stays inside a scaled window, however long', async () => {
    const { root, button, action } = scene(
      (markup) =>
        `<ui-window style="width: 300px; height: 400px; scale: .8"><div style="place-self: end">${markup}</div></ui-window>`,
    );
    button.menu = new UIMenu({ children: Array.from({ length: 40 }, (_, n) => action(`${n}`)) });
    await open(button);
    expect(isWithin(parts('menu')[0], root.firstElementChild)).to.equal(true);
    expect(parts('menu')[0].getBoundingClientRect().width).to.be.closeTo(200, 0.5);
  });

  it('works over a modal dialog, which Escape leaves open', async () => {
    const { root, button, log } = scene((markup) => `<dialog>${markup}</dialog>`);
    root.firstElementChild.showModal();
    await open(button);
    await press('Escape');
    await open(button);
    await click(item('Delete'));
    expect([log, root.firstElementChild.open]).to.eql([['Delete'], true]);
  });

  it('titles a pop-up button with its selection', async () => {
    const { button, action } = scene();
    button.changesSelectionAsPrimaryAction = true;
    button.menu = new UIMenu({ children: [action('Small'), action('Large')] });
    expect(button.currentTitle).to.equal('Small');
    await open(button);
    expect(parts('item').map((each) => each.ariaChecked)).to.eql(['true', 'false']);
    await click(item('Large'));
    expect([button.currentTitle, button.isSelected]).to.eql(['Large', false]);
  });

  it('stays for an action that keeps it, and outlives a handler that throws', async () => {
    const { button, action } = scene();
    const handler = (own) => {
      own.state = 'on';
      throw new Error('broken');
    };
    button.menu = new UIMenu({
      children: [action('Keep', { attributes: 'keepsMenuPresented', handler })],
    });
    await open(button);
    expect(await errorsOf(() => click(item('Keep')))).to.have.length(1);
    expect(item('Keep').ariaChecked).to.equal('true');
  });

  it('opens a submenu with the left arrow in right-to-left text', async () => {
    const { button } = scene((html) => `<div dir="rtl">${html}</div>`);
    button.focus();
    for (const key of ['ArrowDown', 's', 'ArrowLeft']) await press(key);
    expect(focused()).to.equal('Name');
    await press('ArrowRight');
    expect([focused(), parts('menu').length]).to.eql(['Sort', 1]);
  });

  it('is no list of choices on a toggle button that only has it for a long press', async () => {
    const { button, action } = scene();
    button.menu = button.menu.replacingChildren([action('Help')]);
    Object.assign(button, {
      showsMenuAsPrimaryAction: false,
      changesSelectionAsPrimaryAction: true,
    });
    button.focus();
    await press('ArrowDown');
    expect([titles(), item('Help').role]).to.eql([['Help'], 'menuitem']);
    await press('Enter');
    expect(button.menu.selectedElements.length).to.equal(0);
  });

  for (const [name, change] of Object.entries({
    'its dialog closes': (button) => button.closest('dialog').close(),
    'its button is hidden': (button) => (button.isHidden = true),
    'its button is moved': (button) => button.nextSibling.append(button),
    'the page removes it': () => document.querySelector('[ui-menu]').remove(),
  })) {
    it(`closes, and gives the keys back, when ${name}`, async () => {
      const { root, button } = scene((tag) => `<dialog>${tag}<p>Elsewhere</p></dialog>`);
      root.firstChild.showModal();
      await click(button);
      await settled();
      change(button);
      await until(() => !button.isHeld);
      root.firstChild.close();
      root.lastChild.focus();
      await press('a');
      expect(root.lastChild.value).to.equal('a');
    });
  }

  it('shows on the way back what a kept submenu has changed', async () => {
    const { button, action } = scene();
    const date = action('Date', { attributes: 'keepsMenuPresented' });
    button.menu = new UIMenu({
      options: 'singleSelection',
      children: [action('Name', { state: 'on' }), new UIMenu({ title: 'More', children: [date] })],
    });
    button.focus();
    for (const key of ['ArrowUp', 'ArrowRight', 'Enter', 'ArrowLeft']) await press(key);
    expect([item('Name').ariaChecked, focused()]).to.eql(['false', 'More']);
  });

  it('refuses bad input', () => {
    const { button, action } = scene();
    expect(() => (button.menu = [])).to.throw(TypeError, /UIButton.menu must be a UIMenu/);
    expect(() => new UIMenu({ children: ['Copy'] })).to.throw(TypeError, /children/);
    expect(() => new UIMenu({ children: Array(2001).fill(action('a')) })).to.throw(
      RangeError,
      /2000/,
    );
  });
});
