// iOS's spinner, for the activity indicator, a busy button and pull to refresh.
import { css } from '@lit/reactive-element';
import { appendPart, setStyles } from '@uikit-elements/element';

/** As many as iOS's spinner has. */
const SPOKES = 8;

/**
 * @internal The spinner fills the square that it is given, in the text colour, and turns while it
 * has the class `spinning`. It turns as a whole, a spoke at a time, which the compositor does alone.
 */
export const spinnerStyles = css`
  :host [part='spinner'] > i {
    position: absolute;
    top: 0;
    left: 43.5%;
    width: 13%;
    height: 33.333%;
    border-radius: 9px;
    background: currentColor;
    forced-color-adjust: none;
    print-color-adjust: exact;
    transform-origin: 50% 150%;
    rotate: calc(var(--ui_spoke) * 45deg);
    opacity: max(0.3, var(--ui_spoke) * 0.15 - 0.05);
  }
  :host .spinning {
    animation: ui-spin 0.8s steps(8) infinite;
  }
  @keyframes ui-spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    :host .spinning {
      animation-duration: 2.4s;
    }
  }
  @media (forced-colors: active) {
    :host [part='spinner'] > i {
      background: CanvasText;
    }
  }
`;

/** @internal Gives the part `spinner` its spokes. Its owner's styles size and position it. */
export function asSpinner(spinner: HTMLElement): HTMLElement {
  for (let spoke = 0; spoke < SPOKES; spoke++) {
    setStyles(appendPart(spinner, 'i'), { '--ui_spoke': spoke });
  }
  return spinner;
}
