import { css } from '@lit/reactive-element';

/* The 16px fields on touch screens: iOS zooms the page in on smaller ones. */
export const styles = /* @__PURE__ */ css`
  :host {
    all: initial !important;
    display: contents !important;
  }
  * {
    box-sizing: border-box;
    margin: 0;
    min-width: 0;
  }
  [hidden] {
    display: none !important;
  }
  .debugger {
    --ui_tint: light-dark(#0066d6, #5aa9ff);
    --ui_panel: light-dark(#f8f8fa, #1f1f22);
    --ui_field: light-dark(#fff, #323236);
    --ui_line: light-dark(#0000001f, #ffffff21);
    --ui_dim: light-dark(#636368, #aaaab0);
    --ui_row: 26px;
    position: fixed;
    inset: 0;
    width: auto;
    height: auto;
    max-width: none;
    max-height: none;
    display: grid;
    grid-template:
      'bar bar bar' auto 'tree canvas details' minmax(0, 1fr) / minmax(200px, 21%)
      1fr minmax(220px, 21%);
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    border: 0;
    overflow: hidden;
    overscroll-behavior: contain;
    direction: ltr;
    color-scheme: light dark;
    background: var(--ui_panel);
    color: light-dark(#1d1d1f, #f5f5f7);
    accent-color: var(--ui_tint);
    font:
      13px/1.35 -apple-system,
      BlinkMacSystemFont,
      Inter,
      system-ui,
      sans-serif;
    -webkit-tap-highlight-color: transparent;
  }
  :focus-visible {
    outline: 2px solid var(--ui_tint);
    outline-offset: -2px;
  }
  button,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    padding: 5px 9px;
    border: 0;
    border-radius: 7px;
    background: none;
    color: var(--ui_tint);
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    background: var(--ui_line);
  }
  .link {
    padding: 3px 0;
    justify-self: start;
    text-align: start;
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
  .link:hover {
    background: none;
    text-decoration: underline;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
  }

  .bar {
    grid-area: bar;
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 46px;
    padding: 4px 8px 4px 16px;
    border-bottom: 1px solid var(--ui_line);
    touch-action: none;
  }
  h1,
  h2,
  .done {
    flex: none;
    font-size: 15px;
    font-weight: 600;
  }
  .bar p {
    flex: 1;
    color: var(--ui_dim);
  }

  [role='tree'],
  .details {
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  [role='tree'] {
    grid-area: tree;
    padding: 8px;
    border-right: 1px solid var(--ui_line);
    outline: 0;
    -webkit-user-select: none;
    user-select: none;
  }
  [role='treeitem'] {
    display: flex;
    align-items: center;
    height: var(--ui_row);
    padding: 0 6px 0 min(var(--ui_depth) * 12px, 50%);
    border-radius: 6px;
    white-space: nowrap;
    cursor: default;
    scroll-margin: 8px;
  }
  [aria-selected='true'] {
    background: light-dark(#0066d61f, #5aa9ff33);
  }
  :focus > [aria-selected='true'] {
    background: #0066d6;
    color: #fff;
    --ui_dim: #fff;
    --ui_tint: #fff;
  }
  .twisty {
    flex: none;
    display: grid;
    place-items: center;
    width: 20px;
    height: 100%;
  }
  [aria-expanded] > .twisty::before {
    content: '';
    width: 6px;
    height: 6px;
    border: solid var(--ui_dim);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  [aria-expanded='true'] > .twisty::before {
    rotate: 45deg;
    translate: 0 -2px;
  }
  .name,
  .hint {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .name::before {
    content: '';
    display: inline-block;
    box-sizing: border-box;
    width: 12px;
    height: 12px;
    margin-right: 6px;
    vertical-align: -1px;
    border: 1.5px solid var(--ui_tint);
    border-radius: 3px;
    background: color-mix(in srgb, var(--ui_tint) 22%, #0000);
  }
  .unseen > .name {
    color: var(--ui_dim);
  }
  .unseen > .name::before {
    border: 1px dashed;
    background: none;
  }
  .hint {
    flex: 1;
    margin-left: 6px;
    color: var(--ui_dim);
  }

  .canvas {
    grid-area: canvas;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    overflow: clip;
    background: light-dark(#e6e7ec, #38383d);
  }
  .stage {
    position: relative;
    isolation: isolate;
    touch-action: none;
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
  }
  .stage:active {
    cursor: grabbing;
  }
  .scene,
  .layer {
    position: absolute;
    transform-origin: 0 0;
  }
  .scene {
    inset: 50%;
  }
  .layer {
    translate: calc(var(--ui_x) * var(--ui_level)) calc(var(--ui_y) * var(--ui_level));
  }
  .face,
  .layer::after {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }
  .face {
    opacity: var(--ui_alpha);
    overflow: clip;
  }
  .face > * {
    position: absolute;
    translate: -50% -50%;
    white-space: nowrap;
  }
  .face svg {
    display: block;
    width: 100%;
    height: 100%;
  }
  .layer::after {
    content: '';
    box-shadow: inset 0 0 0 var(--ui_pixel) light-dark(#5a5a6659, #ffffff4d);
  }
  .layer.unseen > .face {
    opacity: 0.12;
  }
  .layer.unseen::after {
    border: var(--ui_pixel) dashed var(--ui_dim);
    box-shadow: none;
  }
  @media (hover: hover) {
    .layer:hover::after {
      box-shadow: inset 0 0 0 calc(1.5 * var(--ui_pixel)) var(--ui_tint);
    }
  }
  .scene > .layer.selected::after {
    background: #0a84ff1a;
    box-shadow: 0 0 0 calc(2 * var(--ui_pixel)) var(--ui_tint);
  }
  .selected::before {
    content: attr(data-name);
    position: absolute;
    bottom: calc(100% + 5 * var(--ui_pixel));
    padding: 0.15em 0.55em;
    border-radius: 0.4em;
    background: #0066d6;
    color: #fff;
    font-size: calc(12 * var(--ui_pixel));
    font-weight: 600;
    white-space: nowrap;
    pointer-events: none;
  }
  .tools {
    position: relative;
    display: flex;
    align-items: center;
    justify-self: center;
    max-width: calc(100% - 16px);
    margin-bottom: 10px;
    padding: 4px 6px 4px 14px;
    border-radius: 12px;
    background: var(--ui_panel);
    box-shadow:
      0 0 0 1px var(--ui_line),
      0 4px 14px #0000001a;
  }
  .tools > * {
    flex: none;
  }
  .tools > label {
    margin-right: 10px;
  }
  .tools > .spacing {
    flex: 0 1 220px;
  }
  .spacing > input {
    width: 100%;
  }

  .details {
    grid-area: details;
    padding: 14px 14px 0;
    border-left: 1px solid var(--ui_line);
  }
  h2 {
    overflow-wrap: anywhere;
  }
  section {
    padding: 12px 0;
  }
  section + section {
    border-top: 1px solid var(--ui_line);
  }
  h3 {
    margin-bottom: 8px;
    color: var(--ui_dim);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  .fields,
  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px 8px;
    align-items: end;
  }
  .number {
    flex-direction: column;
    align-items: stretch;
    gap: 2px;
    color: var(--ui_dim);
    font-size: 11px;
  }
  .number > input {
    width: 100%;
    height: 26px;
    padding: 0 7px;
    border: 1px solid var(--ui_line);
    border-radius: 6px;
    background: var(--ui_field);
    color: CanvasText;
    font-size: 13px;
  }
  .number > :out-of-range {
    outline-color: light-dark(#d70015, #ff6961);
  }
  dl {
    grid-template-columns: auto 1fr;
    align-items: start;
  }
  dt {
    color: var(--ui_dim);
  }
  dd {
    text-align: right;
    overflow-wrap: anywhere;
    font-variant: tabular-nums no-contextual;
  }
  .constraints {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  .verdict {
    --ui_ink: light-dark(#9a3d00, #ffb454);
    padding: 8px 10px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--ui_ink) 11%, var(--ui_panel));
  }
  .verdict.visible {
    --ui_ink: light-dark(#176e2d, #5fdc7c);
  }
  .verdict strong {
    display: block;
    color: var(--ui_ink);
    font-weight: 600;
  }

  @media (pointer: coarse) {
    .debugger {
      --ui_row: 34px;
    }
    .number > input {
      height: 32px;
      font-size: 16px;
    }
    .tools > *,
    .done,
    label {
      min-height: 34px;
    }
  }
  @media (max-width: 720px) {
    .debugger {
      grid-template:
        'bar bar' auto 'canvas canvas' minmax(0, 11fr) 'tree details' minmax(0, 9fr)
        / 1fr 1fr;
    }
    .canvas {
      border-bottom: 1px solid var(--ui_line);
    }
    [role='tree'] {
      padding: 6px 4px;
      border: 0;
    }
    [role='treeitem'] {
      padding-left: min(var(--ui_depth) * 7px, 40%);
    }
    .details {
      padding: 12px 12px 0;
    }
  }
  @media (forced-colors: active) {
    .scene {
      forced-color-adjust: none;
    }
    [aria-selected='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
