import { css } from '@lit/reactive-element';

/** What a field and a text view look like alike. */
export const entryStyles = css`
  :host {
    display: flex;
    background-color: light-dark(#fff, #1c1c1e);
    color: light-dark(#000, #fff);
    font:
      max(17px, 1.0625rem) system-ui,
      sans-serif;
    cursor: text;
  }
  ::slotted(:is(input, textarea):not([slot])) {
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    text-align: inherit;
    caret-color: var(--ui-tint-color, light-dark(#007aff, #0a84ff));
  }
  ::slotted(:disabled) {
    opacity: 0.4;
  }
  ::slotted(*)::placeholder {
    color: light-dark(#3c3c4399, #ebebf599);
  }
`;
