import { css } from '@lit/reactive-element';

// The measures follow iOS 17's alerts, by eye.
export const alertStyles = css`
  :host(:not([ui-presented])) {
    display: none !important;
  }
  [part='view'] {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    padding: max(var(--ui-safe-area-top), 8px) 8px
      max(var(--ui-safe-area-bottom), var(--ui-keyboard-overlap, 0px) + 8px);
    color: light-dark(#000, #fff);
    font:
      max(13px, 0.8125rem) / max(18px, 1.125rem) system-ui,
      sans-serif;
    font-family: inherit;
    text-align: center;
    --ui_line: light-dark(#3c3c434a, #545458a6);
  }
  [part='card'],
  [part='cancel'] {
    display: flex;
    flex-direction: column;
    width: max(270px, 16.875rem);
    max-width: 100%;
    min-height: 0;
    border-radius: 14px;
    overflow: hidden;
    background: light-dark(#f7f7f7e6, #29292be6);
    -webkit-backdrop-filter: blur(24px) saturate(1.8);
    backdrop-filter: blur(24px) saturate(1.8);
    pointer-events: auto;
  }
  header {
    display: grid;
    gap: 2px;
    min-height: 24px;
    padding: 19px 16px;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
    flex-shrink: 1000;
  }
  [part='title'],
  [part='title']:empty + [part='message'] {
    font-size: max(17px, 1.0625rem);
    font-weight: 600;
    line-height: max(22px, 1.375rem);
  }
  div:empty,
  [hidden] {
    display: none !important;
  }
  header slot {
    display: grid;
    gap: 6px;
    margin: 14px 0 -5px;
    text-align: start;
    white-space: normal;
  }
  ::slotted(:is(ui-text-field, input)) {
    min-width: 0;
    height: 2em;
    min-height: 0;
    border-radius: 7px;
    font-size: max(16px, 1rem);
    --ui-inset: 7px;
  }
  [part='actions'] {
    display: grid;
    overflow: auto;
  }
  ::slotted([role='button']) {
    box-shadow: inset 0 0.5px var(--ui_line);
  }
  .row {
    flex: none;
    grid-template-columns: 1fr 1fr;
    background: linear-gradient(var(--ui_line), var(--ui_line)) center / 0.5px 100% no-repeat;
  }
  .sheet {
    justify-content: end;
    --ui_action-height: 57px;
    --ui_action-size: max(20px, 1.25rem);
  }
  .sheet > * {
    width: max(414px, 25.875rem);
  }
  .sheet header {
    min-height: 0;
    padding: 14px 16px;
    color: light-dark(#6c6c70, #aeaeb2);
  }
  .sheet header > div {
    font-size: max(13px, 0.8125rem) !important;
    line-height: max(18px, 1.125rem) !important;
  }
  [part='cancel'] {
    flex: none;
    margin-top: 8px;
    background: light-dark(#fff, #2c2c2e);
    --ui_line: #0000;
  }
  @media (forced-colors: active) {
    [part='card'],
    [part='cancel'] {
      border: 1px solid;
    }
  }
`;

export const actionStyles = css`
  :host {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    min-height: var(--ui_action-height, 44px);
    padding: 8px 12px;
    color: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#0062cc, #409cff)));
    font-size: var(--ui_action-size, max(17px, 1.0625rem));
    line-height: 1.25;
    overflow-wrap: anywhere;
    cursor: pointer;
    outline: none;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host(:empty)::before {
    content: attr(title);
  }
  :host([ui-bold]) {
    font-weight: 600;
  }
  :host([ui-destructive]) {
    /* Like the blue, deeper than iOS's, whose text falls short of 4.5:1. */
    color: light-dark(#d70015, #ff6961);
  }
  :host(:active),
  :host(:focus-visible) {
    background: light-dark(#0000001a, #ffffff1f);
  }
  :host(:focus-visible) {
    outline: 2px solid;
    outline-offset: -4px;
    border-radius: 14px;
  }
  :host([aria-disabled]) {
    background: none;
    color: light-dark(#3c3c434d, #ebebf54d);
    cursor: default;
  }
  @media (forced-colors: active) {
    :host {
      border-top: 1px solid;
    }
    :host([aria-disabled]) {
      color: GrayText;
    }
  }
`;
