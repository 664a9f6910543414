import { css } from '@lit/reactive-element';

/*
 * An unseen copy of the text gives the view its height and tells where a range lies. It has to wrap
 * exactly as the textarea does, so what decides that is safe from the page's rules for `textarea`.
 */
export const textViewStyles = css`
  :host {
    flex-direction: column;
    line-height: 1.3;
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
    resize: none;
    scrollbar-width: var(--ui-scroll-bar, thin);
  }
`;
