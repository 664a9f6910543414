import { css } from '@lit/reactive-element';

// These are `!important`, because the page's own rules for `div` or `[popover]` would otherwise win.
export const layerStyles = css`
  :host {
    all: initial !important;
    position: fixed !important;
    inset: 0 !important;
    pointer-events: none !important;
  }
  :host > div {
    position: absolute;
    left: 0;
    top: 0;
    color: light-dark(#000, #fff);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  [part='menu'] {
    position: absolute;
    box-sizing: border-box;
    pointer-events: auto;
    outline: none;
  }
  [part='item'] {
    outline: none;
    touch-action: manipulation;
  }
  [role='status'] {
    position: absolute;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    [part='menu'] {
      border: 1px solid;
    }
    [part='item']:is(:focus, .current) {
      outline: 2px solid Highlight;
      outline-offset: -4px;
    }
  }
`;

// The measures follow iOS 17's menus, by eye.
export const listStyles = css`
  .backdrop {
    position: fixed;
    inset: 0;
    pointer-events: auto;
    touch-action: none;
  }
  [part='menu'] {
    width: max(250px, 15.625rem);
    overflow: hidden auto;
    overscroll-behavior: contain;
    border-radius: 13px;
    background: light-dark(#f7f7f7e6, #262628e6);
    -webkit-backdrop-filter: blur(24px) saturate(1.8);
    backdrop-filter: blur(24px) saturate(1.8);
    box-shadow:
      0 8px 48px #0000003d,
      0 0 0 0.5px light-dark(#0000000f, #ffffff1f);
    font-size: max(17px, 1.0625rem);
    line-height: max(22px, 1.375rem);
    overflow-wrap: anywhere;
  }
  [part='menu']:not(:last-child) > * {
    opacity: 0.4;
  }
  [part='item'] {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 11px 16px;
  }
  :is([part='item'], [part='title']) + [part='item'] {
    box-shadow: inset 0 0.5px light-dark(#3c3c434a, #545458a6);
  }
  [part='item']:is(:focus, :active, .current):not([aria-disabled]) {
    background: light-dark(#78788033, #7878805c);
  }
  [aria-disabled]:is(:focus-visible, .current) {
    background: #78788014;
  }
  [role='separator'] {
    height: 8px;
    background: light-dark(#00000014, #00000052);
  }
  [part='title'],
  small {
    display: block;
    color: light-dark(#66666b, #a8a8ae);
    font-size: max(13px, 0.8125rem);
    line-height: max(18px, 1.125rem);
  }
  [part='title'] {
    padding: 8px 16px;
  }
  .text {
    flex: 1;
  }
  .destructive {
    color: light-dark(#d70015, #ff6961);
  }
  .back {
    font-weight: 600;
  }
  [aria-disabled] {
    color: light-dark(#3c3c434d, #ebebf54d);
  }
  [part='image'] {
    flex: none;
    width: 22px;
    height: 22px;
    background: var(--ui_image) center / contain no-repeat;
  }
  [part='image'].stencil {
    background: currentColor;
    mask: var(--ui_image) center / contain no-repeat;
    forced-color-adjust: none;
  }
  .marked [part='item']::before {
    content: '';
    flex: none;
    width: 14px;
    height: 14px;
    margin-inline-start: -5px;
    forced-color-adjust: none;
  }
  [part='item']:is([aria-checked='true'], [aria-checked='mixed'], [aria-haspopup], .back)::before {
    background: currentColor;
    clip-path: polygon(4% 58%, 15% 47%, 38% 72%, 83% 6%, 96% 15%, 40% 97%);
  }
  [part='item'][aria-checked='mixed']::before {
    clip-path: inset(43% 8%);
  }
  [part='item']:is([aria-haspopup], .back)::before {
    clip-path: polygon(24% 14%, 35% 3%, 82% 50%, 35% 97%, 24% 86%, 60% 50%);
  }
  [dir='rtl'] [aria-haspopup]::before {
    scale: -1 1;
  }
  .back::before {
    rotate: 90deg;
  }
  @media (forced-colors: active) {
    [aria-disabled] {
      color: GrayText;
    }
    [role='separator'] {
      height: 1px;
      background: CanvasText;
    }
  }
`;

export const bubbleStyles = css`
  [part='menu'] {
    --ui_fill: light-dark(#fafafa, #2c2c2e);
    display: flex;
    width: max-content;
    filter: drop-shadow(0 3px 12px #00000047);
    font-size: max(15px, 0.9375rem);
    line-height: max(20px, 1.25rem);
  }
  .items {
    display: flex;
    overflow: auto hidden;
    scrollbar-width: none;
    border-radius: 9px;
    background: var(--ui_fill);
  }
  [part='item'] {
    flex: none;
    padding: 9px 16px;
  }
  [part='item'] + [part='item'] {
    border-inline-start: 0.5px solid light-dark(#3c3c434a, #ffffff33);
  }
  [part='item']:is(:active, :focus, .current) {
    background: light-dark(#78788033, #7878805c);
  }
  @media (hover: hover) {
    [part='item']:hover {
      background: light-dark(#7878801f, #7878803d);
    }
  }
  [part='menu']::before {
    content: '';
    position: absolute;
    z-index: -1;
    left: calc(var(--ui_x) - 7px);
    top: calc(var(--ui_y) - 7px);
    width: 14px;
    height: 14px;
    border-radius: 2px;
    background: var(--ui_fill);
    rotate: 45deg;
  }
  @media (forced-colors: active) {
    [part='menu']::before {
      display: none;
    }
  }
`;
