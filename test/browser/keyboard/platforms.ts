// What each platform tells a page about its keyboard, acted out in a desktop browser.
import { focusedElement } from '@uikit-elements/element';
import {
  afterTest,
  emulate,
  fixture,
  hideKeyboard,
  nextFrame,
  showKeyboard,
  until,
} from '../../harness/index.js';

const SCREEN = 600;
const STAGE = '<div style="position: fixed; inset: 0"></div>';

export function override(object, values) {
  for (const [name, value] of Object.entries(values)) {
    const original = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, { configurable: true, value });
    afterTest(() =>
      original ? Object.defineProperty(object, name, original) : delete object[name],
    );
  }
}

const blur = (owner = document) => owner.activeElement.blur();
const resizeLayout = (height) => emulate({ viewport: { width: 800, height } });
const sendPluginEvent = (type, keyboardHeight?) =>
  dispatchEvent(Object.assign(new Event(type), { keyboardHeight }));

/** `visible` gives the client coordinates between which a user sees the stage. */
const platform = (parts) => ({
  stage: () => fixture(STAGE),
  show: (height) => showKeyboard(height),
  hide: () => (blur(), hideKeyboard()),
  visible: (height) => [visualViewport.offsetTop, visualViewport.offsetTop + SCREEN - height],
  ...parts,
});

function iOS() {
  let height = 0;
  const { scrollTo } = window;
  // Scrolling the window is what undoes a pan, and the viewport tells of it afterwards.
  override(window, {
    scrollTo(options) {
      scrollTo.call(window, options);
      if (!visualViewport.offsetTop) return;
      Object.defineProperty(visualViewport, 'offsetTop', { configurable: true, value: 0 });
      queueMicrotask(() => visualViewport.dispatchEvent(new Event('scroll')));
    },
  });
  // WebKit's `_zoomToRevealFocusedElement` does nothing for a focus made with `preventScroll`.
  const unrevealed = new WeakSet();
  const { focus } = HTMLElement.prototype;
  override(HTMLElement.prototype, {
    focus(options) {
      if (focusedElement() !== this) unrevealed[options?.preventScroll ? 'add' : 'delete'](this);
      focus.call(this, options);
    },
  });
  return platform({
    async show(newHeight) {
      const field = focusedElement();
      const { bottom } = field.getBoundingClientRect();
      const wanted = unrevealed.has(field) ? 0 : bottom - (SCREEN - newHeight) / 2;
      const pan = Math.min(Math.max(wanted, 0), newHeight);
      // The offset is stale inside the resize event.
      await showKeyboard((height = newHeight));
      await showKeyboard(height, { offsetTop: Math.round(pan) });
    },
    async hide() {
      blur();
      await nextFrame();
      await showKeyboard(24, { offsetTop: 24 });
      await until(() => visualViewport.offsetTop === 0);
    },
    // Not allowing for the pan: the bars are to stay on screen.
    visible: (height) => (visualViewport.offsetTop ? [0, 0] : [0, SCREEN - height]),
  });
}

function capacitor(resize) {
  afterTest(() => sendPluginEvent('keyboardDidHide'));
  return platform({
    async show(height) {
      if (resize === 'before') await resizeLayout(SCREEN - height);
      sendPluginEvent('keyboardWillShow', height);
      if (resize === 'after') await resizeLayout(SCREEN - height);
      sendPluginEvent('keyboardDidShow', height);
    },
    async hide() {
      blur();
      sendPluginEvent('keyboardWillHide');
      if (resize) await resizeLayout(SCREEN);
      sendPluginEvent('keyboardDidHide');
    },
  });
}

export function virtualKeyboard({ overlaysContent = true } = {}) {
  const isNative = 'virtualKeyboard' in navigator;
  if (!isNative) override(navigator, { virtualKeyboard: new EventTarget() });
  const keyboard = navigator.virtualKeyboard;
  const report = (height) => {
    // With the wrong origin that Android Chrome has given it.
    override(keyboard, { overlaysContent, boundingRect: new DOMRect(0, 56, 800, height) });
    // An engine without the API had nothing to listen to when the library loaded.
    if (isNative) keyboard.dispatchEvent(new Event('geometrychange'));
    else visualViewport.dispatchEvent(new Event('resize'));
    return nextFrame();
  };
  return platform({ show: report, hide: () => (blur(), report(0)) });
}

function pinchZoom() {
  const scale = 1.25;
  const report = (height) => {
    override(visualViewport, { scale, width: 800 / scale, height: (SCREEN - height) / scale });
    visualViewport.dispatchEvent(new Event('resize'));
    return nextFrame();
  };
  return platform({
    show: report,
    hide: () => (blur(), report(0)),
    visible: (height) => [0, (SCREEN - height) / scale],
  });
}

function framed() {
  let owner;
  return platform({
    async stage() {
      const frame = fixture(`<iframe src="${new URL('stage.html', import.meta.url)}"
        style="position: fixed; top: 40px; width: 400px; height: 560px; border: 0"></iframe>`);
      await until(() => frame.contentWindow.isReady);
      owner = frame.contentDocument;
      owner.body.insertAdjacentHTML('beforeend', STAGE);
      return owner.body.lastChild;
    },
    hide: () => (blur(owner), hideKeyboard()),
    visible: (height) => [0, SCREEN - height - 40],
  });
}

export const platforms = {
  iOS,
  'Android with resizes-visual': () =>
    platform({
      async show(height) {
        for (const step of [height / 2, height]) await showKeyboard(step);
      },
    }),
  'Android with resizes-content': () =>
    platform({
      show: (height) => resizeLayout(SCREEN - height),
      hide: () => (blur(), resizeLayout(SCREEN)),
    }),
  'Android with overlays-content and the VirtualKeyboard API': virtualKeyboard,
  'Android, closed by Back with no blur': () => platform({ hide: hideKeyboard }),
  'Capacitor with no resizing': () => capacitor(),
  'Capacitor on iOS, which resizes after its event': () => capacitor('after'),
  'Capacitor on Android, which resizes first': () => capacitor('before'),
  'a frame': framed,
  'a pinch-zoomed page': pinchZoom,
};
