import { fixture, until } from '../../harness/index.js';
import { importWithTags } from '../../harness/tags.js';

export const { UIKit, tags } = await importWithTags();

/** Every element under `root`, in shadow trees too. */
export const everything = (root) =>
  [root.shadowRoot ?? [], root]
    .flat()
    .flatMap((parent) => [...parent.children])
    .flatMap((element) => [element, ...everything(element)]);

export const isShown = (element) =>
  element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

/** What shows under `root` and matches. */
export const findAll = (root, selector) =>
  everything(root).filter((element) => element.matches(selector) && isShown(element));

export const find = (root, selector) => findAll(root, selector)[0];

/** A point in an element. Frames stand at the page's origin, so it serves for their content too. */
export function at(element, x = 0.5, y = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width * x), Math.round(top + height * y)];
}

/** Waits until nothing that has an end is moving. */
export const settled = (root) =>
  until(() =>
    everything(root)
      .flatMap((element) => element.getAnimations())
      .every((each) => each.playState !== 'running' || each.effect.getTiming().iterations > 99),
  );

export const markupOf = (scene) =>
  `<ui-window style="width: 390px; height: 560px">${scene.markup}</ui-window>`;

/** Puts a scene in `parent`, and returns its window. */
export function mount(scene, parent = fixture('<div></div>'), library = UIKit) {
  parent.innerHTML = markupOf(scene);
  const root = parent.firstElementChild;
  scene.setUp?.(root, library);
  return root;
}

/** Mounts a scene in the state that shows the most: with its menu, alert or sheet open. */
export async function mountOpen(scene) {
  const root = mount(scene);
  await settled(root);
  await scene.open?.(root, UIKit);
  await settled(document.body);
  return root;
}

const PAGE_START = '<!doctype html><body style="margin: 0">';

const addFrame = (properties) =>
  fixture(
    Object.assign(document.createElement('iframe'), {
      style: 'position: fixed; inset: 0; width: 800px; height: 600px; border: 0',
      ...properties,
    }),
  );

/** The frame's window, whose problems now fail the test as the page's do. */
function watched({ contentWindow }) {
  contentWindow.console.warn = contentWindow.console.error = console.error;
  contentWindow.addEventListener('error', ({ error }) => reportError(error));
  return contentWindow;
}

export async function makeFrame() {
  const frame = addFrame({ srcdoc: PAGE_START });
  await new Promise((resolve) => (frame.onload = resolve));
  return watched(frame);
}

/** A frame whose page is still arriving from the server, with the means to send more and to end it. */
export async function makeStreamingFrame() {
  const src = `/__stream__/${crypto.randomUUID()}`;
  const frame = addFrame({ src });
  const send = (body) => fetch(src, { method: 'PUT', body });
  // WebKit parses nothing until it has enough bytes to sniff.
  await send(`${PAGE_START}<!--${' '.repeat(2048)}--><p hidden id="start"></p>`);
  await until(() => frame.contentDocument.getElementById('start'));
  return { frame: watched(frame), send, end: () => fetch(src, { method: 'DELETE' }) };
}

/** Loads a copy of the library in a frame, and returns its exports. */
export const loadLibrary = (frame) =>
  frame.eval(`import('${location.origin}/__library__/index.js')`);
