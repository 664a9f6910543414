import { css } from '@lit/reactive-element';

/*
 * `--fit`, `--scale` and `--natural-*` are what fitting found for the present size. The empty box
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
    --fit: initial;
    --scale: initial;
    --natural-width: initial;
    --natural-height: initial;
  }
  :host([ui-measuring]) .box {
    --fit: initial !important;
    --scale: initial !important;
    --natural-width: initial !important;
    --natural-height: initial !important;
  }
  .box[style*='--natural']::before {
    content: '';
    width: var(--natural-width);
    max-width: 100%;
    height: var(--natural-height);
  }
  .box::before,
  .box > * {
    grid-area: 1 / 1;
  }
  .box > * {
    overflow: hidden;
    overflow-wrap: break-word;
    font-size: var(--scale, 1em);
    -webkit-box-orient: vertical;
  }
  .shortened {
    white-space: pre-wrap;
    contain: size;
    align-self: stretch;
    pointer-events: none;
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
