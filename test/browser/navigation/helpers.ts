import { UINavigationController, UIViewController } from 'uikit-elements';
import { fixture, until } from '../../harness/index.js';

export const animated = { animated: true };

/** A controller that writes its callbacks to `log`. */
export class Screen extends UIViewController {
  constructor(name = '', log = []) {
    super();
    Object.assign(this, { title: name, log });
  }
  viewWillAppear() {
    this.log.push(`${this.title} willAppear`);
  }
  viewDidAppear() {
    this.log.push(`${this.title} didAppear`);
  }
  viewWillDisappear() {
    this.log.push(`${this.title} willDisappear`);
  }
  viewDidDisappear() {
    this.log.push(`${this.title} didDisappear`);
  }
}

/** A 400 by 500 navigation controller that shows A, with B, C and D to push. */
export async function makeStack() {
  const log = [];
  const [a, b, c, d] = [...'ABCD'].map((name) => new Screen(name, log));
  const nav = new UINavigationController({ rootViewController: a });
  nav.style.cssText = 'width: 400px; height: 500px';
  fixture(nav);
  await until(() => log.includes('A didAppear'));
  log.length = 0;
  return { nav, log, a, b, c, d };
}

export const titles = (screens) => screens.map((screen) => screen.title || screen.id).join('');
export const shown = (nav) => titles([...nav.children].filter((child) => child.assignedSlot));
export const atRest = (nav) => until(() => !nav.transitionCoordinator);
export const part = (nav, name) => nav.shadowRoot.querySelector(`[part="${name}"]`);
export const buttonsOf = (nav) => [...nav.shadowRoot.querySelectorAll('[part=bar-button]')];
