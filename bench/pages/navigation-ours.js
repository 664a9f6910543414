import { UINavigationController } from 'uikit-elements/navigation-controller';
import { rows } from './screens.js';
import { afterFrame } from './timing.js';

let navigation;

function screen(title) {
  const element = document.createElement('div');
  element.setAttribute('controller-title', title);
  element.append(...rows());
  return element;
}

export function build() {
  navigation = new UINavigationController({ rootViewController: screen('Root') });
  navigation.style.height = '100vh';
  document.body.append(navigation);
  return afterFrame();
}

export async function pushAndPop(times, animated) {
  for (let count = 0; count < times; count++) {
    await navigation.pushViewController(screen('Detail'), { animated });
    await afterFrame();
    await new Promise((done) => {
      navigation.addEventListener('didshow', done, { once: true });
      navigation.popViewController({ animated });
    });
    await afterFrame();
  }
}
