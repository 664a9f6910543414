import { css } from '@lit/reactive-element';

/* Sizes and timing are matched to iOS 26 by eye, and colours are UIKit's named ones. */

const transition = css`var(--ui_swipe-time, 0s) cubic-bezier(0.2, 0.9, 0.3, 1)`;

/** Joins a cell's own styles when it is first edited. */
export const editedCellStyles = css`
  .cell {
    border: 0 solid #0000;
  }
  .editing {
    position: relative;
  }
  .indented {
    border-inline-start-width: 40px;
  }
  .movable {
    border-inline-end-width: 36px;
  }
  .editing > .accessory,
  .editing > slot[name='accessory'] {
    display: none;
  }
  .controls {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  :host([aria-selected='true']) .controls {
    --ui_checked: 1;
  }
  :host([ui-swiped]) {
    overflow: clip;
  }
  :host([ui-swiped]) :is(.cell, .controls) {
    translate: var(--ui_swipe, 0);
    transition:
      translate ${transition},
      background-color 0.3s;
  }
  :host([ui-swiped]) .cell {
    border-radius: 26px;
  }
  :host([ui-swiped='open']) .cell {
    --ui_separator: none;
    background-color: light-dark(#e5e5ea, #2c2c2e);
  }
  :host([ui-lifted]) {
    --ui_separator: none;
    z-index: 2;
    background-color: light-dark(#fff, #2c2c2e);
    box-shadow: 0 4px 20px #0004;
  }
  .custom-actions {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 12px;
    display: flex;
    align-items: center;
    gap: 6px;
    pointer-events: none;
  }
  .custom-actions:not(:focus-within) {
    opacity: 0;
  }
  .custom-actions:focus-within > button {
    pointer-events: var(--ui-pointer-events, auto);
  }
  [part='custom-action'] {
    padding: 6px 12px;
    border: 0;
    border-radius: 16px;
    background: light-dark(#e5e5ea, #3a3a3c);
    color: inherit;
    font: inherit;
    font-size: max(15px, 0.9375rem);
  }
  @media (forced-colors: active) {
    /* The borders only make room, and a transparent one would be painted. */
    .cell {
      border-color: Canvas;
    }
  }
`;

export const controlStyles = css`
  :host {
    position: absolute;
    inset-block: 0;
    width: 52px;
    pointer-events: var(--ui-pointer-events, auto);
  }
  button {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    padding: 0;
    border: 0;
    border-radius: 14px;
    background: none;
    outline-offset: -4px;
    cursor: pointer;
  }
  button::before,
  button::after {
    grid-area: 1 / 1;
    box-sizing: border-box;
    forced-color-adjust: none;
  }
`;

export const editControlStyles = css`
  :host {
    inset-inline-start: 2px;
  }
  button::before {
    --ui_bar: linear-gradient(#fff 0 0) center no-repeat;
    content: '';
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--ui_bar) light-dark(#ff3b30, #ff453a);
    background-size: 11px 2px;
  }
  .insert::before {
    background:
      var(--ui_bar),
      var(--ui_bar) light-dark(#34c759, #30d158);
    background-size:
      11px 2px,
      2px 11px;
  }
  .select::before {
    --ui_tint: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#007aff, #0a84ff)));
    background: none;
    box-shadow:
      inset 0 0 0 calc(var(--ui_checked, 0) * 12px) var(--ui_tint),
      inset 0 0 0 1.5px light-dark(#c7c7cc, #636366);
  }
  .select::after {
    content: '';
    width: 6px;
    height: 11px;
    margin-top: -2px;
    border: solid #fff;
    border-width: 0 2px 2px 0;
    rotate: 40deg;
    opacity: var(--ui_checked, 0);
  }
`;

export const reorderControlStyles = css`
  :host {
    inset-inline-end: 0;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  button {
    cursor: grab;
  }
  button::before {
    content: '';
    width: 22px;
    height: 12px;
    background: linear-gradient(light-dark(#b9b9be, #636366) 2px, #0000 0) 0 0 / 100% 5px;
  }
  @media (forced-colors: active) {
    button::before {
      background-image: linear-gradient(CanvasText 2px, #0000 0);
    }
  }
`;

export const confirmationStyles = css`
  :host {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: flex;
    flex-direction: row-reverse;
    width: max-content;
  }
  :host([ui-side='leading']) {
    inset-inline: 0 auto;
    flex-direction: row;
  }
  div {
    display: flex;
    flex: none;
    flex-direction: inherit;
    align-items: center;
    box-sizing: border-box;
    min-width: 100%;
    padding: 4px 5px;
    scale: var(--ui_swipe-progress, 0);
    opacity: var(--ui_swipe-progress, 0);
    transform-origin: var(--ui_swipe-edge);
    transition: ${transition};
    transition-property: scale, opacity, width;
  }
  button {
    display: grid;
    flex: 1 1 auto;
    place-content: center;
    min-width: 60px;
    height: 100%;
    max-height: 48px;
    margin: 0 4px;
    padding: 0 14px;
    overflow: clip;
    border: 1px solid #0000;
    border-radius: 24px;
    background: var(--ui_color, #8e8e93);
    color: #fff;
    font: inherit;
    font-size: max(15px, 0.9375rem);
    font-weight: 600;
    white-space: nowrap;
    outline-offset: 1px;
    cursor: pointer;
    transition: ${transition};
    transition-property: flex, min-width, margin, padding, opacity;
  }
  .destructive {
    background: var(--ui_color, light-dark(#ff3b30, #ff453a));
  }
  .full > button + button {
    flex: 0 0 0;
    min-width: 0;
    margin: 0;
    padding: 0;
    opacity: 0;
  }
  button > * {
    --ui-tint-color: #fff;
    --ui-dimmed-tint-color: initial;
    width: 22px;
    height: 22px;
  }
`;
