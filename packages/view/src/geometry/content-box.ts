import { css } from '@lit/reactive-element';
import { shadowOf } from '@uikit-elements/element';
import { viewState } from '../state.js';
import type { UIView } from '../ui-view.js';

/**
 * The content box stands in for its host as the children's layout parent, so it takes over the
 * host's flex and grid settings. Until it has to move it is no box at all.
 */
export const contentBoxStyles = css`
  :host > uicontent {
    display: contents;
  }
  :host > uicontent.active {
    display: inherit;
    position: relative;
    flex: none;
    grid-area: 1 / 1 / -1 / -1;
    width: 100%;
    height: 100%;
    flex-flow: inherit;
    grid: inherit;
    gap: inherit;
    place-items: inherit;
    place-content: inherit;
  }
`;

/** The element that holds all of a view's content, so that one transform can shift it. */
export function contentBoxOf(view: UIView): HTMLElement {
  const state = view[viewState];
  if (!state.contentBox) {
    const root = shadowOf(view);
    // Not a div, which the styles of a subclass's template would catch.
    state.contentBox = document.createElement('uicontent');
    state.contentBox.append(...root.childNodes);
    root.append(state.contentBox);
  }
  return state.contentBox;
}

/** Whether the content box is a real box, and so the containing block of framed subviews. */
export const hasActiveContentBox = (view: UIView): boolean =>
  !!view[viewState].contentBox?.classList.contains('active');

export const isContentBoxOf = (view: UIView, element: Element): boolean =>
  element === view[viewState].contentBox;
