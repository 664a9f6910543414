import { expect } from 'chai';
import { NotificationCenter, UIResponder } from 'uikit-elements/full-view';
import { afterTest, click, fixture, until, untilStill } from '../../harness/index.js';

/** The height of the simulated keyboard in a window with no safe area. */
export const KEYS_HEIGHT = 257;

export const dock = () => document.querySelector('ui-keyboard-dock');
export const keys = () => document.querySelector('ui-simulated-keyboard');
export const keyFor = (key) => keys().shadowRoot.querySelector(`[data-key="${key}"]`);
export const edgeOf = (element, edge) => Math.round(element.getBoundingClientRect()[edge]);

/** A window of 390 by 560 at the page's origin. */
export function phone(content, attributes = 'simulated-keyboard') {
  afterTest(() => document.activeElement?.blur());
  return fixture(
    `<ui-window ${attributes} style="width: 390px; height: 560px">${content}</ui-window>`,
  );
}

export async function restsAt(element, edge, position) {
  await until(() => expect(edgeOf(element, edge)).to.equal(position));
  expect(await untilStill(() => edgeOf(element, edge))).to.equal(position);
}

export async function raiseKeys(field) {
  field.focus();
  await until(keys);
  await restsAt(keys(), 'bottom', 560);
}

export async function pressKeys(...names) {
  for (const name of names) await click(keyFor(name));
}

/** Records each will-show as the keyboard's height, and each will-hide as 0. */
export function recordHeights() {
  const heights = [];
  for (const change of ['Show', 'Hide']) {
    const observer = NotificationCenter.default.addObserver({
      forName: UIResponder[`keyboardWill${change}Notification`],
      using: ({ userInfo }) =>
        heights.push(
          change === 'Show' ? userInfo[UIResponder.keyboardFrameEndUserInfoKey].height : 0,
        ),
    });
    afterTest(() => NotificationCenter.default.removeObserver(observer));
  }
  return heights;
}
