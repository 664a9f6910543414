// What the switch and the slider share: a knob that is dragged along a track.
import { css } from '@lit/reactive-element';
import type { UIColor, UIColorLike } from '@uikit-elements/view';

/** A control with a thumb. */
export interface Thumbed {
  /** The colour of the thumb. White by default. */
  get thumbTintColor(): UIColor | null;
  set thumbTintColor(color: UIColorLike | null);
}

export const thumbStyles = css`
  :host {
    border-radius: 16px;
    touch-action: pan-y pinch-zoom;
  }
  :host(:disabled) {
    opacity: 0.5;
  }
  [part='thumb'] {
    position: absolute;
    border-radius: 14px;
    background-color: var(--ui_thumb, #fff);
  }
  @media (forced-colors: active) {
    [part='thumb'] {
      background: ButtonText;
    }
  }
`;
