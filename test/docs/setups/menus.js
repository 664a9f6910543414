import { $, click, hold, release, rest, spy, until } from '../support/verbs.js';

async function choose(title) {
  const { shadowRoot } = await until(() => $('[ui-menu]'));
  await rest();
  const items = [...shadowRoot.querySelectorAll('[part~=item]')];
  await click(items.find((item) => item.textContent.trim() === title));
}

export default {
  'a-menu-on-a-button': {
    markup: '<ui-button id="button">Edit</ui-button>',
    given: () => ({ rename: spy(), remove: spy() }),
    async check({ button, remove }) {
      await click(button);
      await choose('Delete');
      await until(() => remove.calls.length === 1);
    },
  },
  'a-delete-menu-on-long-press': {
    markup: '<ui-view-controller id="library" style="height: 400px"></ui-view-controller>',
    async check({ library, photo, UIMenuController }) {
      library.deletePhoto = spy();
      photo.frame = [100, 100, 100, 100];
      library.view.addSubview(photo);
      await hold(photo);
      await until(() => UIMenuController.shared.isMenuVisible);
      await release();
      await choose('Delete');
      await until(() => library.deletePhoto.calls.length === 1);
    },
  },
};
