// The browser finds the touched view, unless an override of `hitTest` or `pointInside` has a say.
import { flatPath, guarded, isRenderedIn } from '@uikit-elements/element';
import {
  UIResponder,
  clientToLocal,
  elementOf,
  isView,
  lineage,
  viewAround,
  type Offset,
  type UIView,
} from '@uikit-elements/view';
import { CGPoint } from '@uikit-elements/geometry';
import { suppressEvent } from '../browser-defaults.js';
import { touchState } from '../symbols.js';
import { clickFor } from '../tap-events.js';
import { UIEvent } from '../ui-event.js';
import type { UITouch } from '../ui-touch.js';
import { findRedirectingViews, redirects } from './watched-views.js';

/** `hitTest` sees only views, so it must not reach through plain HTML that lies over them. */
const blocksHitTest = (element: Element): boolean =>
  !(element instanceof UIResponder) &&
  (element.matches('a[href],button,input,select,textarea') ||
    getComputedStyle(element).position !== 'static');

/** The view that an override sends a touch to; undefined if the browser's answer stands. */
function findRedirection(touch: UITouch): UIView | null | undefined {
  const { window, view, path } = touch;
  if (!window || !view) return undefined;
  if (!findRedirectingViews(elementOf(view).ownerDocument) && !redirects(window)) return undefined;
  const hit = guarded(() => window.hitTest(touch.location({ in: window }), new UIEvent(touch)));
  if (hit === view || (hit !== null && !isView(hit))) return undefined;
  const isHandedOn = [...lineage(view)].some(redirects);
  if (!hit) return isHandedOn ? null : undefined;
  const element = elementOf(hit);
  const passed = path.filter((each) => !isRenderedIn(element, each));
  const isReachable = isHandedOn
    ? !passed.some((each) => each.localName === 'dialog')
    : [...lineage(hit)].some(redirects) && !passed.some(blocksHitTest);
  return isReachable && !flatPath(element).some((each) => each.hasAttribute('inert'))
    ? hit
    : undefined;
}

/** Whether a click is where a touch would still go to the same view, or to one inside it. */
function isStillOver({ window, view }: UITouch, { clientX, clientY }: MouseEvent): boolean {
  const toWindow = window && clientToLocal(window);
  if (!toWindow) return false;
  const hit = guarded(() => window.hitTest(new CGPoint(clientX, clientY).applying(toWindow), null));
  return isView(hit) && [...lineage(hit)].some((each) => each === view);
}

/** The browser would click what it found itself: this clicks what the touch went to. */
function redirectClick(touch: UITouch): void {
  const { target, down } = touch[touchState];
  const owner = target.ownerDocument;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stop = (): void => listening.abort();
  const onClick = (click: MouseEvent): void => {
    if (!click.detail) return;
    stop();
    suppressEvent(click);
    // A mouse clicks some ancestor however far it has gone; a finger clicks only for a tap.
    if (touch.type !== 'direct' && !isStillOver(touch, click)) return;
    if (touch.path[0]) clickFor(touch, touch.path[0], click);
  };
  // The document's listeners come after the window's, which stops the click of a drag.
  owner.addEventListener('click', onClick, options);
  owner.addEventListener('pointercancel', stop, options);
  owner.addEventListener('pointerdown', (next) => next !== down && stop(), options);
}

/** The deepest of a view's own elements at a client point, looking into open shadow roots. */
function elementAt(view: UIView, { x, y }: Offset): Element {
  const findIn = (root: Document | ShadowRoot | null): Element | undefined =>
    root
      ?.elementsFromPoint(x, y)
      .find((each) => each.getRootNode() === root && viewAround(each) === view);
  let element = findIn(elementOf(view).getRootNode() as Document | ShadowRoot) ?? elementOf(view);
  for (let inner; (inner = findIn(element.shadowRoot));) element = inner;
  return element;
}

/** Gives a touch that has just landed to the view that `hitTest` names. */
export function route(touch: UITouch): void {
  const view = findRedirection(touch);
  if (view === undefined) return;
  const path = view ? flatPath(elementAt(view, touch[touchState].start)) : [];
  Object.assign(touch, { view, path });
  redirectClick(touch);
}
