import { css } from '@lit/reactive-element';

export const viewStyles = css`
  :host {
    display: block;
    position: relative;
    isolation: isolate;
    box-sizing: border-box;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([ui-scheme]) {
    color: CanvasText;
  }
  :host([ui-framed]) {
    position: absolute !important;
    right: auto !important;
    bottom: auto !important;
    grid-area: auto !important;
    margin: 0 !important;
    min-width: 0 !important;
    min-height: 0 !important;
    max-width: none !important;
    max-height: none !important;
    box-sizing: border-box !important;
  }
`;
