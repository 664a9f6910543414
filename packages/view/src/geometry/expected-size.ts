import type { UIViewController } from '../controller/ui-view-controller.js';
import { extentOf } from './coordinates.js';
import { noteSize } from '../layout/layout-pass.js';
import { viewState, type Extent } from '../state.js';
import { keyWindow, windowOf } from '../tree/tree.js';
import type { UIView } from '../ui-view.js';

/** The size of a control that UIKit makes with a frame, for as long as it is not rendered. */
export const initialSize = Symbol();

/** The window that is being given a root controller, whose view loads before it is put there. */
let destination: UIView | undefined;

/** Loads a controller's view, with the size of the window that it is meant for. */
export function loadViewFor(window: UIView, controller: UIViewController): UIView {
  const outer = destination;
  destination = window;
  try {
    return controller.view;
  } finally {
    destination = outer;
  }
}

function likelyWindowOf(controller: UIViewController | null): UIView {
  if (!controller) return destination ?? keyWindow();
  return windowOf(controller) ?? likelyWindowOf(controller.parent);
}

/**
 * In UIKit a controller's view starts as large as the screen, and keeps its size while it is off
 * it. Frames are worked out from that in `viewDidLoad` and `viewWillAppear`.
 */
export function expectedSizeOf(view: UIView & { [initialSize]?: Extent }): Extent | undefined {
  const state = view[viewState];
  const { controller, knownSize } = state;
  if (!controller) return view[initialSize];
  if (!knownSize?.width && !knownSize?.height) noteSize(view, extentOf(likelyWindowOf(controller)));
  return state.knownSize;
}
