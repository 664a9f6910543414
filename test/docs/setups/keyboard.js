import { $, box, click, showKeyboard, until } from '../support/verbs.js';

export default {
  'a-long-form': {
    async check() {
      $('form').style.paddingTop = '2000px';
      const input = $('form').appendChild(document.createElement('input'));
      input.focus();
      await showKeyboard(300);
      await until(() => input.getBoundingClientRect().bottom <= innerHeight - 300);
    },
  },
  'by-hand': {
    markup: `<ui-scroll-view id="scrollView" style="height: 100vh" content-size="300 1000" avoids-keyboard="false">
    <ui-text-field id="field" frame="0 800 300 44"></ui-text-field>
  </ui-scroll-view>`,
    async check({ field, keyboardWillShow, NotificationCenter, UIResponder }) {
      const forName = UIResponder.keyboardWillShowNotification;
      NotificationCenter.default.addObserver({ forName, using: keyboardWillShow });
      await click(field);
      await showKeyboard(300);
      await until(() => box(field)[1] === innerHeight - 344);
    },
  },
  'the-overlap-in-css-and-as-an-event': {
    markup: '<div class="composer"><input></div>',
    async check() {
      await click($('input'));
      await showKeyboard(300);
      await until(() => $('.composer').getBoundingClientRect().bottom === innerHeight - 300);
    },
  },
  notifications: {
    markup: '<ui-view id="view" style="height: 100vh"><input><div id="bar"></div></ui-view>',
    async check({ bar }) {
      await click($('input'));
      await showKeyboard(300);
      await until(() => bar.style.bottom === '300px');
    },
  },
};
