import { css } from '@lit/reactive-element';

/* A track of 4 and a thumb of 28, as on iOS 13 to 18. The rail is the way of the thumb's centre. */
export const sliderStyles = css`
  :host {
    display: flex;
    align-items: center;
    min-width: 64px;
    height: 32px;
  }
  .rail {
    position: relative;
    flex: 1;
    height: 4px;
    margin: 0 14px;
    print-color-adjust: exact;
  }
  [part] {
    position: absolute;
    inset: 0 -14px;
    border-radius: 14px;
  }
  [part='track'] {
    background-color: var(--ui_maximum, light-dark(#78788033, #7878805c));
  }
  [part='fill'] {
    inset-inline-end: calc(100% - var(--ui_at));
    background-color: var(
      --ui_minimum,
      var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#007aff, #0a84ff)))
    );
  }
  [part='thumb'] {
    inset-block: -12px;
    inset-inline: calc(var(--ui_at) - 14px) auto;
    width: 28px;
    box-shadow:
      0 0.5px 4px #0000001f,
      0 6px 13px #0000001f;
    touch-action: none;
  }
  [part='thumb']::after {
    content: '';
    position: absolute;
    inset: -8px;
  }
  @media (prefers-reduced-motion: no-preference) {
    .animated > * {
      transition: inset 0.25s ease-in-out;
    }
  }
  @media (forced-colors: active) {
    [part='track'] {
      background: GrayText;
    }
    [part='fill'] {
      background: Highlight;
    }
  }
`;
