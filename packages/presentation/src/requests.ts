import {
  booleanType,
  coerce,
  flatParent,
  flatPath,
  focusedElement,
  functionType,
  guarded,
  isElement,
  isRenderedIn,
  typeWhere,
  watchCloseRequests,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import {
  UIViewController,
  elementOf,
  isAppearingOrShown,
  isComposing,
  isDescriptor,
  isForPresentation,
  managedScreens,
  offstage,
  windowOf,
  type UIWindow,
} from '@uikit-elements/view';
import { addGrabber } from './grabber.js';
import { containerOf } from './mounting.js';
import { Presentation } from './presentation.js';
import { queueOf } from './queue.js';
import {
  presentationAround,
  presentationFrom,
  presentationOf,
  presentations,
  screensAround,
} from './registry.js';
import { containScrolling } from './scroll-lock.js';
import { isContext, styleOf } from './settings.js';
import { SheetPan } from './sheet-pan.js';
import { requestDismissal, runDismissal, runPresentation } from './transitions.js';

/* Checks calls to `present` and `dismiss`, and runs them in turn. */

/** The labels of `present` and `dismiss`. */
export interface UIPresentationOptions {
  /** False if left out. */
  animated?: boolean;
  /** Called after the `did` calls, unless the user takes the transition back. */
  completion?: (() => void) | null;
}

const PRESENT = 'UIViewController.present';
const screenType = /* @__PURE__ */ typeWhere<HTMLElement>(
  'a UIViewController or another element that shows (no bar item, script, style or template)',
  (value) => isElement(value) && !isDescriptor(value),
);

const invalid = (problem: string): DOMException =>
  new DOMException(`${PRESENT}: ${problem}`, 'InvalidStateError');

/** A screen under a full-screen one has no window, but may still dismiss it. */
const windowFor = (source: HTMLElement): UIWindow | null =>
  (presentationAround(source) ?? presentationFrom(source))?.window ?? windowOf(source);

/** Runs `change` now, where it may throw, or after the transition under way, where it rejects. */
function request(
  call: string,
  source: HTMLElement,
  options: UIPresentationOptions | undefined,
  change: (animated: boolean, done: (didComplete: boolean) => void) => void,
): Promise<boolean> {
  checkLabels(call, options, ['animated', 'completion']);
  const animated = coerce(booleanType, options?.animated ?? false, `${call}: animated`);
  const completion =
    options?.completion != null && coerce(functionType, options.completion, `${call}: completion`);
  let run!: () => void;
  let fail!: (error: unknown) => void;
  const result = new Promise<boolean>((resolve, reject) => {
    fail = reject;
    run = () =>
      change(animated, (didComplete) => {
        if (didComplete && completion) guarded(completion);
        resolve(didComplete);
      });
  });
  const runLater = (): void => {
    try {
      run();
    } catch (error) {
      fail(error);
    }
  };
  const window = windowFor(source);
  if (window && queueOf(window).isBusy) queueOf(window).enqueue(runLater);
  else run();
  return result;
}

/** Whether the page has put an element where it can be shown. */
const canShow = (screen: HTMLElement): boolean => {
  const path = flatPath((isForPresentation(screen) && containerOf(screen)) || flatParent(screen));
  return (
    path.at(-1) === screen.ownerDocument.documentElement &&
    path.every((box) => getComputedStyle(box).display !== 'none') &&
    // A screen that is written behind a full-screen presentation can still be lifted over it.
    path.every((box) => !offstage.has(box) || presentations.some((each) => each.presenter === box))
  );
};

function checkScreen(source: HTMLElement, screen: HTMLElement): void {
  if (presentationOf(screen)) throw invalid('that screen is presented already. Dismiss it first.');
  if (isRenderedIn(source, screen)) {
    throw new DOMException(
      `${PRESENT}: a screen cannot present itself or what it is in. Present another.`,
      'HierarchyRequestError',
    );
  }
  if (
    managedScreens.has(screen) ||
    isAppearingOrShown(screen) ||
    (screen as UIViewController).parent instanceof UIViewController
  ) {
    throw invalid(
      'that screen is showing, or is in a container. Take it out, or give it a modal-presentation-style attribute in the markup.',
    );
  }
  if (screen.isConnected && !canShow(screen)) {
    throw invalid('that screen is written inside something that is not showing. Write it outside.');
  }
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.repeat || isComposing(event))
    return;
  const owner = event.view?.document ?? document;
  const focused = focusedElement(owner);
  const top = presentations.findLast(({ scope }) =>
    focused ? isRenderedIn(focused, scope) : isRenderedIn(scope, owner.documentElement),
  );
  if (!top) return;
  // A dropdown, dialog or popover of the page's own, opened over the screen, closes first.
  const { screen, overlays } = top;
  const above = flatPath(focused).find((box) => box.matches('dialog[open],[popover]'));
  if (
    (above && !isRenderedIn(screen, above) && !presentationOf(above)) ||
    event.composedPath().some((box) => overlays?.raised.has(box as Element)) ||
    overlays?.hasPopupAbove
  )
    return;
  event.preventDefault();
  requestDismissal(top);
}

function mount(presentation: Presentation): void {
  const { layer, window, lifetime, screen } = presentation;
  const host = layer.ownerDocument.defaultView!;
  if (presentation.sheet) {
    const pan = new SheetPan(presentation);
    window.addGestureRecognizer(pan);
    lifetime.atEnd(() => window.removeGestureRecognizer(pan));
    addGrabber(presentation);
  }
  if (presentation.sheet ?? presentation.alert) {
    // A tap that closes a popover does nothing else.
    let closesPopup: boolean | undefined;
    layer.dimming.onpointerdown = () => {
      closesPopup = presentation.overlays?.hasPopupAbove;
    };
    layer.dimming.onclick = () => void (closesPopup || requestDismissal(presentation, true));
  }
  if (presentation.coversPage) containScrolling(presentation);
  // A press outside the screen must leave the focus inside it.
  layer.dimming.onmousedown = (event) => event.preventDefault();
  host.addEventListener('keydown', (event) => onKeyDown(event), { signal: lifetime.signal });
  // A presentation that leaves part of the window in use does not intercept the Back button.
  if (
    presentation.scope === elementOf(window) &&
    !presentation.sheet?.largestUndimmedDetentIdentifier
  ) {
    watchCloseRequests(host, lifetime.signal, () => requestDismissal(presentation));
  }
  presentation.mount(() =>
    queueOf(window).interrupt(() => {
      if (presentationOf(screen) === presentation) runDismissal(presentation, false, () => {});
    }),
  );
  presentation.focus();
  // Only now can it be known whether the keyboard is for this screen.
  presentation.update();
}

/** Presents `screen` for `source`: a controller, or the button that was pressed. */
export function present(
  source: HTMLElement,
  given: HTMLElement,
  options?: UIPresentationOptions,
): Promise<boolean> {
  const screen = coerce(screenType, given, `${PRESENT}'s argument`);
  return request(PRESENT, source, options, (animated, done) => {
    const window = windowFor(source);
    if (!window)
      throw invalid('the presenter is in no window. Present from viewDidAppear or later.');
    customElements.upgrade(screen);
    checkScreen(source, screen);
    const screens = screensAround(source).filter(
      (each) => each instanceof UIViewController || presentationOf(each),
    );
    const context = /Context/.test(styleOf(screen))
      ? screens.find((each) => isContext(each, each === screens.at(-1) && !presentationOf(each)))
      : undefined;
    const presenter = context ?? screens.at(-1) ?? null;
    if (presenter && presentationFrom(presenter)) {
      throw invalid(
        'the presenter is presenting already. Dismiss that first, or present from its presentedViewController.',
      );
    }
    const presentation = new Presentation(screen, presenter, window, context);
    const caller = screens.find((each) => each instanceof UIViewController) ?? null;
    runPresentation(presentation, caller, animated, () => mount(presentation), done);
  });
}

/** Dismisses what `source` presents, or else, or if `isOwn`, the presentation that it is part of. */
export function dismiss(
  source: HTMLElement,
  options?: UIPresentationOptions,
  isOwn = false,
): Promise<boolean> {
  // This is looked up before the call waits: a second press must not go on to dismiss the screen that this one is written in.
  const own = presentationAround(source);
  return request('UIViewController.dismiss', source, options, (animated, done) => {
    const presentation = isOwn
      ? (own ?? presentationAround(source))
      : (presentationFrom(source) ?? presentationAround(source));
    if (presentation && presentation.phase !== 'over') runDismissal(presentation, animated, done);
    else done(true);
  });
}
