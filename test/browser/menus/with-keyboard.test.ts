import { expect } from 'chai';
import { UIAction, UIButton, UIMenu, UIMenuController, UIMenuItem, UIView } from 'uikit-elements';
import { click, press, repeatByTouch, type, until, untilStill } from '../../harness/index.js';
import { KEYS_HEIGHT, dock, phone, raiseKeys, restsAt } from '../keyboard/dock-support.js';
import { item, parts, settled } from './support.js';

repeatByTouch();

function scene() {
  const window = phone(
    '<ui-scroll-view tap-to-dismiss><div style="height: 700px"></div><ui-text-field></ui-text-field></ui-scroll-view>',
  );
  const field = window.querySelector('ui-text-field');
  const log = [];
  const action = (title) => new UIAction({ title, handler: () => log.push(title) });
  const button = new UIButton();
  button.setTitle('Style', { for: 'normal' });
  button.showsMenuAsPrimaryAction = true;
  button.menu = new UIMenu({
    children: [action('Bold'), new UIMenu({ title: 'Size', children: [action('Large')] })],
  });
  return { field, button, log };
}

function dockButton({ field, button }) {
  field.inputAccessoryView = new UIView({ frame: [0, 0, 100, 44] });
  field.inputAccessoryView.append(button);
}

describe('a menu while a field is being edited', () => {
  afterEach(async () => {
    document.activeElement.blur();
    await until(() => !dock());
  });

  for (const [place, put] of Object.entries({
    'in its form': ({ field, button }) => field.before(button),
    'in its accessory view': dockButton,
  })) {
    it(`opens from a button ${place}, above the keyboard, and editing goes on`, async () => {
      const { field, button, log } = scene();
      put({ field, button });
      await raiseKeys(field);
      await untilStill(() => button.getBoundingClientRect().y);
      await click(button);
      await settled();
      expect(parts('menu')[0].getBoundingClientRect().bottom).to.be.below(560 - KEYS_HEIGHT);
      await click(item('Bold'));
      await type('a');
      expect([log, field.text]).to.eql([['Bold'], 'a']);
    });
  }

  it('takes the keys from the field, shows where they lead, and closes when editing ends', async () => {
    const { field, button, log } = scene();
    dockButton({ field, button });
    await raiseKeys(field);
    await click(button);
    await press('s');
    const fill = (title) => getComputedStyle(item(title)).backgroundColor;
    expect(fill('Size')).not.to.equal(fill('Bold'));
    await press('ArrowRight');
    await press('Enter');
    expect([log, field.text, field.isEditing]).to.eql([['Large'], '', true]);
    await click(button);
    expect(button.isHeld).to.equal(true);
    field.resignFirstResponder();
    expect(button.isHeld).to.equal(false);
  });

  it('keeps the accessory view whose focused button it opened from', async () => {
    const { field, button, log } = scene();
    dockButton({ field, button });
    await raiseKeys(field);
    button.focus();
    await restsAt(field.inputAccessoryView, 'bottom', 560);
    await press('ArrowDown');
    await restsAt(field.inputAccessoryView, 'bottom', 560);
    await press('Enter');
    expect(log).to.eql(['Bold']);
  });

  it('is no tap outside, as the edit menu', async () => {
    const { field, log } = scene();
    await raiseKeys(field);
    await restsAt(field, 'bottom', 560 - KEYS_HEIGHT);
    const menu = UIMenuController.shared;
    menu.menuItems = [new UIMenuItem({ title: 'Quote', action: () => log.push('Quote') })];
    menu.showMenu({ from: field, rect: field.bounds });
    await settled();
    await click(item('Quote'));
    expect([log, field.isEditing]).to.eql([['Quote'], true]);
  });
});
