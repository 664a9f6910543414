import { css } from '@lit/reactive-element';

export const scrollViewStyles = css`
  :host {
    overflow: auto;
  }
  :host > uicontent.active {
    /* Keeps the children's margins from collapsing through the insets. */
    float: inline-start;
  }
  :host > i {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    visibility: hidden;
  }
  :host([ui-indicators='changing']) {
    overflow: hidden !important;
  }
  /* Safari before 18.2 and Android's WebView ignore scrollbar-width. */
  :host([ui-indicators='none'])::-webkit-scrollbar {
    display: none;
  }
  /* Safari before 26.2 has no scrollbar-color. */
  @supports not (scrollbar-color: auto) {
    :host([ui-indicators])::-webkit-scrollbar {
      width: 6px;
      height: 6px;
    }
    :host([ui-indicators])::-webkit-scrollbar-thumb {
      border-radius: 3px;
      background-color: var(--ui_indicator-color);
    }
  }
  @media print {
    :host([ui-print]) {
      overflow: visible !important;
      contain: none !important;
      min-height: var(--ui_print-height) !important;
    }
    :host([ui-print='long']),
    :host([ui-print='long']) > uicontent.active {
      height: auto !important;
      float: none;
      transform: none !important;
    }
    :host([ui-print]) > i {
      display: none;
    }
  }
`;
