import { expect } from 'chai';
import { UIAction } from 'uikit-elements/button';
import { click, fixture, until } from '../../harness/index.js';

describe('the menus entry, imported late', () => {
  it('applies the attribute of a button that is in the page, and follows it', async () => {
    const button = fixture('<ui-button shows-menu-as-primary-action>Sort</ui-button>');
    const { UIMenu } = await import('uikit-elements/menus');
    button.menu = new UIMenu({ children: [new UIAction({ title: 'By name', handler() {} })] });
    await click(button);
    await until(() => button.isHeld);
    button.removeAttribute('shows-menu-as-primary-action');
    expect(button.showsMenuAsPrimaryAction).to.equal(false);
  });
});
