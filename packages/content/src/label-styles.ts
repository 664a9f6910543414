import { css } from '@lit/reactive-element';

/*
 * `--ui_fit`, `--ui_scale` and `--ui_natural-*` are what fitting found for the present size. The empty box
 * keeps the room that the text had before it was shrunk, so the label grows back when it can.
 * It is absent otherwise, since a grid would take its baseline from it.
 */
export const labelStyles = css`
  :host {
    align-content: center;
    min-width: 0;
    color: light-dark(#000, #fff);
    font:
      max(17px, 1.0625rem)/1.193 system-ui,
      sans-serif;
  }
  .box {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    --ui_fit: initial;
    --ui_scale: initial;
    --ui_natural-width: initial;
    --ui_natural-height: initial;
  }
  :host([ui-measuring]) .box {
    --ui_fit: initial !important;
    --ui_scale: initial !important;
    --ui_natural-width: initial !important;
    --ui_natural-height: initial !important;
  }
  .box[style*='--ui_natural']::before {
    content: '';
    width: var(--ui_natural-width);
    max-width: 100%;
    height: var(--ui_natural-height);
  }
  .box::before,
  .box > * {
    grid-area: 1 / 1;
  }
  .box > * {
    overflow: hidden;
    overflow-wrap: break-word;
    font-size: var(--ui_scale, 1em);
    -webkit-box-orient: vertical;
  }
  .shortened {
    white-space: pre-wrap;
    contain: size;
    align-self: stretch;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .covered {
    -webkit-text-fill-color: #0000;
    text-shadow: none;
  }
  ::slotted([ui-framed]) {
    -webkit-text-fill-color: initial;
  }
  slot[hidden] {
    display: block;
    width: 0;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }
  slot[hidden]::slotted([ui-framed]) {
    visibility: visible;
  }
`;
