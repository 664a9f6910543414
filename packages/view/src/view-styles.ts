import { css } from '@lit/reactive-element';

export const viewStyles = css`
  :host {
    display: block;
    position: relative;
    isolation: isolate;
    z-index: 0;
    box-sizing: border-box;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([ui-scheme]) {
    color: CanvasText;
  }
  :host([ui-intrinsic~='width']) {
    width: var(--ui-intrinsic-width);
  }
  :host([ui-intrinsic~='height']) {
    height: var(--ui-intrinsic-height);
  }
  :host([ui-layer-border='overlay'])::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 2147483647;
    border: var(--ui-border-width) solid var(--ui-border-color);
    border-radius: inherit;
    pointer-events: none;
  }
  :host([ui-layer-border='outline']:not(:focus-visible)) {
    outline: var(--ui-border-width) solid var(--ui-border-color);
    outline-offset: calc(-1 * var(--ui-border-width));
  }
  :host([ui-framed]) {
    /* Its z-index makes it a stacking context, at less cost to Chromium's style memory. */
    isolation: auto;
    position: absolute !important;
    /* Chromium applies the keyword faster than the values that it stands for. */
    right: initial !important;
    bottom: initial !important;
    grid-area: initial !important;
    /* With no right or bottom, the other two margins move nothing. */
    margin-top: initial !important;
    margin-left: initial !important;
    min-width: initial !important;
    min-height: initial !important;
    max-width: initial !important;
    max-height: initial !important;
    box-sizing: border-box !important;
  }
`;
