import { css } from '@lit/reactive-element';

/*
 * The default blue is deeper than iOS's, whose text falls short of 4.5:1.
 * The bar's height is fixed, as in UIKit, so its text grows only as far as fits.
 */
export const navigationStyles = css`
  .sliding {
    background: var(--ui-screen-color, light-dark(#fff, #000));
    box-shadow: 0 0 14px #0002;
  }
  [part='shade'] {
    grid-area: 1 / 1;
    isolation: isolate;
    background: #000;
    opacity: 0;
  }
  [part='bar'] {
    --ui_row: calc(var(--ui_safe-top, 0px) + 44px);
    position: absolute;
    inset: 0 0 auto;
    z-index: 1;
    height: var(--ui_row);
    color: light-dark(#000, #fff);
    font:
      clamp(17px, 1.0625rem, 24px) / clamp(22px, 1.375rem, 31px) system-ui,
      sans-serif;
    font-family: inherit;
    -webkit-user-select: none;
    user-select: none;
  }
  .away {
    opacity: 0;
    translate: 0 -100%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .gliding {
      transition-property: translate, opacity, visibility;
    }
  }
  [part='view']:has(> .busy) > [part='bar'] > * {
    pointer-events: none;
  }
  .bar-content,
  [part='bar-background'],
  [part='bar-row'] {
    position: absolute;
    inset: 0;
  }
  [part='bar-background'] {
    background: var(--ui-bar-color, light-dark(#f9f9f9d9, #1c1c1ecc));
    box-shadow: 0 0.5px light-dark(#0000004d, #ffffff26);
    -webkit-backdrop-filter: blur(20px) saturate(1.8);
    backdrop-filter: blur(20px) saturate(1.8);
  }
  [part='bar-row'] {
    container-type: inline-size;
    display: grid;
    grid-template: 44px / minmax(max-content, 1fr) minmax(0, auto) minmax(max-content, 1fr);
    align-items: center;
    padding: var(--ui_safe-top, 0) calc(var(--ui_safe-right, 0px) + 8px) 0
      calc(var(--ui_safe-left, 0px) + 8px);
  }
  [part='bar-leading'],
  [part='bar-trailing'],
  [part='back-button'] {
    display: flex;
    align-items: center;
    white-space: nowrap;
  }
  [part='bar-trailing'] {
    justify-content: end;
  }
  /* Long words at one end must not push the other end's buttons out of the bar. */
  [part='back-button'],
  [part='bar-button'] {
    max-width: 48cqw;
  }
  [part='bar-button'] > span {
    display: block;
    max-width: calc(48cqw - 16px);
  }
  [part='bar-button'] > span,
  [part='back-button'] > span,
  [part='title'],
  [part='large-title'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='title'] {
    font-weight: 600;
    transition: opacity 0.15s;
  }
  .large:not(.collapsed, .custom-title) [part='title'] {
    opacity: 0;
  }
  [part='large-title-box'] {
    position: absolute;
    inset: 100% 0 auto;
    clip-path: inset(0 0 -100vh);
    padding: 3px calc(var(--ui_safe-right, 0px) + 16px) 0 calc(var(--ui_safe-left, 0px) + 16px);
    pointer-events: none;
  }
  [part='large-title'] {
    font-size: 34px;
    font-weight: 700;
    line-height: 41px;
  }
  [part='bar-button'] {
    --ui-button-inset: 0 8px;
    min-width: 40px;
    height: 44px;
    font-size: inherit;
  }
  [part='bar-button']::part(image) {
    max-width: 28px;
    max-height: 28px;
  }
  [part='back-button'] {
    min-width: 44px;
    height: 44px;
    margin-inline-start: -3px;
    padding: 0;
    padding-inline-end: 8px;
    border: 0;
    background: none;
    color: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#0062cc, #409cff)));
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  [part='back-button']:active {
    opacity: 0.3;
  }
  svg {
    display: block;
    width: 24px;
    height: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='back-button'] > svg {
    flex: none;
    margin-inline-end: -3px;
    stroke-width: 2.8;
  }
  [part='back-button']:dir(rtl) > svg {
    scale: -1 1;
  }
  /* Paper shows a screen from its top. */
  @media print {
    [part='large-title'] {
      translate: none !important;
    }
    .large:not(.custom-title) [part='title'] {
      opacity: 0;
      transition: none;
    }
  }
  @media (forced-colors: active) {
    [part='bar-background'] {
      background: Canvas;
      border-bottom: 1px solid;
    }
  }
`;
