import {
  UIAlertAction,
  UIAlertController,
  UIViewController,
} from 'uikit-elements/alert-controller';
import { afterFrame } from './timing.js';

let root;

function screenWith(modalPresentationStyle) {
  const screen = Object.assign(new UIViewController(), { modalPresentationStyle });
  screen.innerHTML = '<h1>Title</h1><input><button>Done</button>';
  return screen;
}

function sheet() {
  const screen = screenWith('pageSheet');
  Object.assign(screen.sheetPresentationController, {
    detents: ['medium', 'large'],
    prefersGrabberVisible: true,
  });
  return screen;
}

function alert() {
  const screen = new UIAlertController({ title: 'Name' });
  screen.addAction(new UIAlertAction({ title: 'OK' }));
  screen.addTextField();
  return screen;
}

const KINDS = [
  sheet,
  alert,
  () => document.getElementById('written'),
  () => screenWith('fullScreen'),
];

export function build() {
  document.body.innerHTML = `<ui-view-controller style="height: 100vh"><button>Open</button>
    <form id="written" hidden detents="medium" prefers-grabber-visible><input></form></ui-view-controller>`;
  root = document.body.firstElementChild;
  return afterFrame();
}

/** One in 25 is animated, which takes in every kind. */
export async function presentAndDismiss(from, to) {
  for (let index = from; index < to; index++) {
    const animated = index % 25 === 0;
    await root.present(KINDS[index % KINDS.length](), { animated });
    await root.dismiss({ animated });
  }
  await afterFrame();
  await afterFrame();
}
