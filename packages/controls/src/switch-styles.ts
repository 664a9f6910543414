import { css } from '@lit/reactive-element';

/* 51 by 31 with a thumb of 27, as on iOS 13 to 18. The thumb stretches while it is held. */
export const switchStyles = css`
  :host {
    display: inline-block;
    flex: none;
    width: 51px;
    height: 31px;
    vertical-align: middle;
  }
  [part='track'] {
    position: relative;
    width: 51px;
    height: 31px;
    border-radius: 16px;
    background: light-dark(#78788029, #78788052);
    print-color-adjust: exact;
  }
  [part='track'].on {
    background-color: var(--ui_on, light-dark(#34c759, #30d158));
  }
  [part='thumb'] {
    inset-block: 2px;
    inset-inline: 2px 22px;
    box-shadow:
      0 3px 8px #00000026,
      0 3px 1px #0000000f,
      0 0 0 0.5px #0000000a;
  }
  .held > [part='thumb'] {
    inset-inline: 2px 15px;
  }
  .on > [part='thumb'] {
    inset-inline: 22px 2px;
  }
  .on.held > [part='thumb'] {
    inset-inline: 15px 2px;
  }
  @media (prefers-reduced-motion: no-preference) {
    .animated,
    .animated > * {
      transition: 0.3s cubic-bezier(0.3, 1.1, 0.5, 1);
    }
  }
  @media (forced-colors: active) {
    [part='track'] {
      outline: 1px solid ButtonText;
    }
    [part='track'].on {
      background: Highlight;
    }
    .on > [part='thumb'] {
      background: HighlightText;
    }
  }
`;
