import { css } from '@lit/reactive-element';

/*
 * An unseen copy of the text gives the view its height and tells where a range lies. It has to wrap
 * exactly as the textarea does, so what decides that is safe from the page's rules for `textarea`.
 */
export const textViewStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    background-color: light-dark(#fff, #1c1c1e);
    color: light-dark(#000, #fff);
    font:
      max(17px, 1.0625rem)/1.3 system-ui,
      sans-serif;
    cursor: text;
  }
  .box {
    position: relative;
    flex: auto;
    height: 6lh;
    min-height: 0;
    overflow: clip;
  }
  .grows,
  :host([ui-measuring]) .box {
    height: auto;
    --ui-scroll-bar: none;
  }
  .copy {
    visibility: hidden;
  }
  .copy,
  ::slotted(textarea) {
    box-sizing: border-box !important;
    padding: var(--ui-text-inset, 8px 5px) !important;
    border: 0 !important;
    font: inherit !important;
    font-size: max(16px, 1em) !important;
    letter-spacing: inherit !important;
    white-space: pre-wrap !important;
    overflow-wrap: break-word !important;
  }
  ::slotted(textarea) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    outline: 0;
    background: none;
    color: inherit;
    text-align: inherit;
    resize: none;
    scrollbar-width: var(--ui-scroll-bar, thin);
    caret-color: var(--ui-tint-color, light-dark(#007aff, #0a84ff));
  }
  ::slotted(:disabled) {
    opacity: 0.4;
  }
  ::slotted(textarea)::placeholder {
    color: light-dark(#3c3c4399, #ebebf599);
  }
`;
