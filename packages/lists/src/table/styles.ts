import { css } from '@lit/reactive-element';

/* Sizes follow iOS 26, and colours are UIKit's named ones. */

export const tableStyles = css`
  :host {
    overflow: hidden auto;
    /* The table holds its place itself, and Safari cannot. */
    overflow-anchor: none;
    /* With no height from the page it is a screen tall, rather than as tall as all its rows. */
    contain: strict;
    contain-intrinsic-size: 320px 100vh;
    background-color: light-dark(#fff, #000);
    color: light-dark(#000, #fff);
    font:
      max(17px, 1.0625rem) / max(22px, 1.375rem) system-ui,
      sans-serif;
  }
  /* A section holds its header and footer in its shadow root, beside the slot. */
  slot,
  [ui-place] {
    --ui_cell: light-dark(#fff, #000);
    --ui_bar: light-dark(#fff, #000);
    --ui_header-padding: 3px;
    --ui_footer-padding: 5px;
    --ui_side: 0px;
  }
  :host([ui-style]) {
    background-color: light-dark(#f2f2f7, #000);
  }
  :host([ui-style]) :is(slot, [ui-place]) {
    --ui_cell: light-dark(#fff, #1c1c1e);
    --ui_bar: #0000;
    --ui_header-padding: 10px 8px;
    --ui_footer-padding: 8px 14px;
  }
  :host([ui-style='insetGrouped']) :is(slot, [ui-place]) {
    --ui_side: 16px;
  }
  [ui-place],
  ::slotted([ui-place]) {
    position: absolute;
    inset-inline: var(--ui_side);
  }
  ::slotted([ui-place='banner']) {
    inset-inline: 0;
  }
  [ui-place],
  ::slotted([ui-place$='er']) {
    z-index: 1;
    display: flex;
    flex-direction: column;
    pointer-events: none;
  }
  [ui-place='footer'],
  ::slotted([ui-place='footer']) {
    justify-content: end;
  }
  :host([ui-style='insetGrouped']) ::slotted([ui-place~='first']) {
    border-start-start-radius: var(--ui-table-corner-radius, 26px);
    border-start-end-radius: var(--ui-table-corner-radius, 26px);
  }
  :host([ui-style='insetGrouped']) ::slotted([ui-place~='last']) {
    border-end-start-radius: var(--ui-table-corner-radius, 26px);
    border-end-end-radius: var(--ui-table-corner-radius, 26px);
  }
  :host([ui-style]) ::slotted([ui-place~='last']) {
    --ui_separator: none;
  }
  /* The press that closes a row reaches nothing in a cell, a header or a footer. */
  :host([ui-row-open]) slot {
    --ui_shield: '';
  }
  :host([ui-row-open]) ::slotted([ui-place$='er']) {
    --ui-pointer-events: none;
  }
  /* The host with that role is a static section, whose rows all have cells. */
  @media print {
    :host([ui-print]) > uicontent.active {
      min-height: 0 !important;
      contain: none !important;
    }
    :host([role='rowgroup']) [ui-place],
    :host(:is([ui-print], [role='rowgroup'])) ::slotted([ui-place]) {
      position: relative;
      inset: auto !important;
      margin: var(--ui_gap, 0) var(--ui_side) 0;
      break-inside: avoid;
    }
    :host([role='rowgroup']) [ui-place],
    :host([ui-print]) ::slotted([ui-place$='er']) {
      height: auto !important;
      --ui_inset-top: auto;
      --ui_inset-bottom: auto;
    }
    :host([ui-print]) ::slotted([ui-place='banner']) {
      --ui_side: 0px;
    }
  }
`;

/** For what a content configuration shows. */
const contentStyles = css`
  [part='content'] {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
  }
  [part='text'],
  [part='secondary-text'],
  .texts {
    min-width: 0;
    overflow-wrap: break-word;
    white-space: pre-wrap;
  }
  .texts {
    flex: 1;
  }
  .beside {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 8px;
  }
  [part='secondary-text'] {
    color: light-dark(#3c3c43bf, #ebebf599);
    font-size: max(15px, 0.9375rem);
    font-weight: 400;
    line-height: max(20px, 1.25rem);
  }
  .beside > [part='secondary-text'] {
    font-size: inherit;
    line-height: inherit;
    text-align: end;
  }
  [part='image'] {
    flex: none;
    min-width: 28px;
    margin-inline-end: 16px;
  }
  [part='content'] ~ ::slotted(ui-table-view-cell-content-view) {
    position: absolute;
    inset: 0;
    margin: 0;
  }
`;

export const cellStyles = [
  contentStyles,
  css`
    :host {
      display: flex;
      min-height: 52px;
      background-color: var(--ui_cell);
      outline: none;
      -webkit-tap-highlight-color: #0000;
    }
    .cell {
      display: flex;
      flex: 1;
      align-items: center;
      min-width: 0;
      padding-inline: calc(16px + var(--ui_indent, 0px)) 16px;
      border-radius: inherit;
    }
    .cell::before {
      content: var(--ui_shield, none);
      position: absolute;
      inset: 0;
      z-index: 2147483647;
    }
    .cell::after {
      content: '';
      display: var(--ui_separator, block);
      position: absolute;
      bottom: 0;
      inset-inline: var(
          --ui_separator-start,
          calc(var(--ui_text-start, 16px) + var(--ui_indent, 0px))
        )
        var(--ui_separator-end, 16px);
      height: 1px;
      background: var(--ui-separator-color, light-dark(#3c3c431f, #54545880));
    }
    .lit {
      background-color: light-dark(#d1d1d6, #3a3a3c);
    }
    :host(:focus-visible) .cell {
      outline: 2px solid var(--ui-tint-color, #007aff);
      outline-offset: -2px;
    }
    .texts {
      padding-block: 15px;
    }
    .texts.stacked {
      padding-block: 10px;
    }
    ::slotted(ui-table-view-cell-content-view) {
      flex: 1;
      align-self: stretch;
      min-width: 0;
      margin-inline: -16px;
    }
    ::slotted([slot='accessory']),
    .accessory {
      flex: none;
      margin-inline-start: 16px;
    }
    .accessory {
      position: relative;
      display: flex;
      align-items: center;
      gap: 10px;
      color: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#007aff, #0a84ff)));
    }
    [part='disclosure-indicator'] {
      width: 7px;
      height: 7px;
      margin-inline-end: 2px;
      border: solid light-dark(#3c3c434d, #ebebf54d);
      border-width: 2px 2px 0 0;
      border-radius: 1px;
      rotate: 45deg;
    }
    [part='disclosure-indicator']:dir(rtl) {
      rotate: -135deg;
    }
    [part='checkmark'] {
      width: 5px;
      height: 13px;
      margin: -4px 4px 0;
      border: solid;
      border-width: 0 2px 2px 0;
      border-radius: 1px;
      rotate: 40deg;
    }
    [part='detail-button'] {
      width: 24px;
      height: 24px;
      padding: 0;
      border: 1.5px solid;
      border-radius: 50%;
      background: none;
      color: inherit;
      font:
        600 15px/1 Georgia,
        serif;
      cursor: pointer;
    }
    @media (forced-colors: active) {
      .cell::after {
        background: CanvasText;
      }
      .lit {
        outline: 2px dashed Highlight;
        outline-offset: -4px;
      }
    }
  `,
];

export const contentViewStyles = css`
  :host([ui-style]) {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-content: center;
    align-items: center;
    padding-block: var(--ui_content-padding, 10px);
    padding-inline: 16px;
  }
  :host > [ui-part='image'] {
    grid-area: 1 / 1;
    margin-inline-end: 16px;
  }
  :host > [ui-part='text'] {
    grid-area: 1 / 2;
  }
  :host > [ui-part='detail'] {
    grid-area: 1 / 3;
    color: light-dark(#3c3c43bf, #ebebf599);
  }
  :host([ui-style='default']) > [ui-part='detail'],
  :host([ui-style='value2']) > [ui-part='image'] {
    display: none;
  }
  :host([ui-style='subtitle']) > [ui-part='image'] {
    grid-row: 1 / 3;
  }
  :host([ui-style='subtitle']) > [ui-part='detail'] {
    grid-area: 2 / 2;
    font-size: max(15px, 0.9375rem);
    line-height: max(20px, 1.25rem);
  }
  :host([ui-style='value2']) {
    grid-template-columns: 0 max(92px, 5.75rem) minmax(0, 1fr);
  }
  :host([ui-style='value2']) > [ui-part='text'] {
    color: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#007aff, #0a84ff)));
    font-size: max(15px, 0.9375rem);
    text-align: end;
  }
  :host([ui-style='value2']) > [ui-part='detail'] {
    margin-inline-start: 8px;
    color: inherit;
    font-size: max(15px, 0.9375rem);
  }
`;

export const headerFooterStyles = [
  contentStyles,
  css`
    :host {
      display: flex;
      align-items: center;
      padding-inline: 16px;
      background-color: var(--ui_bar);
      color: light-dark(#3c3c43bf, #ebebf599);
      font-weight: 600;
      --ui_content-padding: var(--ui_header-padding);
    }
    :host([ui-footer]) {
      --ui_content-padding: var(--ui_footer-padding);
      font-size: max(13px, 0.8125rem);
      font-weight: 400;
      line-height: max(18px, 1.125rem);
    }
    .texts {
      padding-block: var(--ui_content-padding);
    }
    ::slotted(ui-table-view-cell-content-view) {
      flex: 1;
      align-self: stretch;
      min-width: 0;
      margin-inline: -16px;
    }
  `,
];
