import { css } from '@lit/reactive-element';

/*
 * The border is an outline and the padding is the slot's, so that both outlive a CSS reset.
 * The 16px floor: iOS zooms the page in on a field with smaller text.
 */
export const textFieldStyles = css`
  :host {
    align-items: center;
    min-width: 0;
    border-radius: 10px;
    outline: 1px solid light-dark(#3c3c434a, #54545899);
    outline-offset: -1px;
    --ui-inset: 12px;
  }
  :host(:focus-within) {
    outline-color: var(--ui-tint-color, light-dark(#007aff, #0a84ff));
  }
  :host([ui-border]),
  :host([ui-border-box='image']) {
    border-radius: 0;
    background-color: #0000;
  }
  :host([ui-border='bezel']:not([ui-border-box])),
  :host([ui-border-box='moved'][ui-border='bezel']) #ui_border {
    box-shadow: inset 1px 1px 2px #0004;
  }
  :host([ui-border='none']) {
    outline: 0;
    --ui-inset: 0px;
  }
  slot {
    display: flex;
  }
  slot[name] {
    flex: none;
    order: 1;
    align-items: center;
  }
  slot[name='left-view'] {
    order: -1;
  }
  slot[hidden] {
    display: none;
  }
  slot:not([name]) {
    flex: 1;
    min-width: 0;
    height: max(44px, 2em);
    max-height: 100%;
    padding: 0 var(--ui-inset);
  }
  ::slotted(input:not([slot])) {
    flex: 1;
    min-width: 0;
    padding: 0;
    font: inherit;
    font-size: var(--ui-fitted-size, max(16px, 1em)) !important;
  }
  button {
    --ui_disc: light-dark(#aeaeb2, #636366);
    --ui_bar: linear-gradient(Canvas 0 0) 50% /;
    flex: none;
    width: 36px;
    height: 36px;
    margin-inline-start: calc(-1 * var(--ui-inset));
    border: 0;
    /* Or a corner of the turned square would take presses on the text. */
    border-radius: 50%;
    rotate: 45deg;
    background:
      var(--ui_bar) 10px 2px no-repeat,
      var(--ui_bar) 2px 10px no-repeat,
      radial-gradient(var(--ui_disc) 8px, #0000 8.7px);
  }
  /* A box of its own draws a background picture, or a border at another rect. */
  #ui_border {
    position: absolute;
    inset: 0;
    z-index: -1;
    border-radius: inherit;
  }
  /* Forced colours keep the outline, since the picture may not show against them. */
  :host([ui-border-box='image']:where(:not([ui-layer-border='outline']))) {
    outline-color: #0000;
  }
  :host([ui-border-box='moved']:where(:not([ui-layer-border='outline']))) {
    outline-style: none;
  }
  :host([ui-border-box='moved']:not([ui-border='none'])) #ui_border {
    outline: 1px solid;
    outline-color: inherit;
    outline-offset: -1px;
  }
  /* A rounded border holds the fill. The host keeps the colour to pass on, and paints none of it. */
  :host([ui-border-box='moved']:not([ui-border])) {
    background-clip: text;
  }
  :host([ui-border-box='moved']:not([ui-border])) #ui_border {
    background-color: inherit;
  }
  /* The parts that a subclass's rects place. What code asked for beats the page's rules. */
  .placed::slotted(input:not([slot])) {
    position: absolute !important;
    inset: var(--ui_inset) !important;
    box-sizing: border-box !important;
    width: var(--ui_width) !important;
    height: var(--ui_height) !important;
    margin: 0 !important;
  }
  button.placed {
    position: absolute;
    z-index: 1;
    margin: 0;
    padding: 0;
  }
  .stretches::slotted(*) {
    width: 100% !important;
    height: 100% !important;
  }
  #ui_placeholder {
    position: absolute;
    align-content: center;
    overflow: clip;
    white-space: pre;
    color: light-dark(#3c3c4399, #ebebf599);
  }
  @media (forced-colors: active) {
    :host(:focus-within:not([ui-border='none'])) {
      outline: 2px solid Highlight;
    }
    button {
      forced-color-adjust: none;
      /* This is ButtonText, which by that name Chromium 147 leaves unforced in a gradient. */
      --ui_disc: currentcolor;
    }
  }
`;
