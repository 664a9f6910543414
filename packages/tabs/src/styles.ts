import { css } from '@lit/reactive-element';

/** Points: the height of the bar's row on an iPhone, above the home indicator. */
export const TAB_BAR_HEIGHT = 49;

/* The default colours are deeper than iOS's, whose small text falls short of 4.5:1. */
export const tabBarStyles = css`
  :host {
    container-type: inline-size;
    background: var(--ui-bar-color, light-dark(#f9f9f9e6, #161618e6));
    box-shadow: 0 -0.5px light-dark(#0000004d, #ffffff26);
    -webkit-backdrop-filter: blur(20px) saturate(1.8);
    backdrop-filter: blur(20px) saturate(1.8);
    -webkit-user-select: none;
    user-select: none;
  }
  [part='tab-list'] {
    display: flex;
    height: ${TAB_BAR_HEIGHT}px;
    overflow: auto hidden;
    scrollbar-width: none;
  }
  [part~='tab'] {
    display: flex;
    flex: 1 0 64px;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    min-width: 0;
    padding: 4px 2px 0;
    border: 0;
    border-radius: 10px;
    outline-offset: -2px;
    background: none;
    color: var(--ui-unselected-tab-color, light-dark(#68686d, #a0a0a7));
    font: 500 clamp(10px, 0.625rem, 14px) / 1.3 system-ui;
    font-family: inherit;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  [part~='selected-tab'] {
    color: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#0062cc, #409cff)));
  }
  [part~='tab']:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .icon {
    position: relative;
  }
  [part='tab-image'] {
    display: block;
    width: 28px;
    height: 28px;
    background: currentColor;
    mask: var(--ui_image) center / contain no-repeat;
    print-color-adjust: exact;
  }
  [part='tab-image'].original {
    background: var(--ui_image) center / contain no-repeat;
    mask: none;
  }
  .empty > [part='tab-image'] {
    display: none;
  }
  [part='tab-title'],
  [part='tab-badge'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='tab-title'] {
    max-width: 100%;
  }
  .empty + [part='tab-title'] {
    padding-bottom: 4px;
    font-size: clamp(15px, 0.9375rem, 21px);
    line-height: clamp(20px, 1.25rem, 28px);
  }
  [part='tab-badge'] {
    position: absolute;
    top: -3px;
    inset-inline-start: 19px;
    box-sizing: border-box;
    min-width: 18px;
    max-width: 44px;
    height: 18px;
    padding: 0 5px;
    border-radius: 9px;
    background: #e0231a;
    color: #fff;
    font-size: 13px;
    font-weight: 400;
    line-height: 18px;
  }
  .empty > [part='tab-badge'] {
    top: -12px;
  }
  [part='tab-badge']:empty {
    scale: 0.55;
  }
  @container (min-width: 600px) {
    [part~='tab']:has(> :not(.empty) + *) {
      flex-flow: row;
      gap: 8px;
      padding-top: 0;
      font-size: clamp(13px, 0.8125rem, 18px);
      line-height: clamp(18px, 1.125rem, 25px);
    }
    :not(.empty) > [part='tab-badge'] {
      top: -7px;
      inset-inline-start: 15px;
    }
  }
  @media (forced-colors: active) {
    :host,
    [part='tab-badge'] {
      outline: 1px solid;
    }
    [part='tab-image'] {
      forced-color-adjust: none;
      background: ButtonText;
    }
    [part~='selected-tab'] {
      border-bottom: 3px solid Highlight;
      border-radius: 0;
    }
  }
`;

export const tabsStyles = css`
  [part~='screen']:focus-visible {
    outline: auto;
    outline-offset: -2px;
  }
  [part='tab-bar'] {
    position: absolute;
    inset: auto 0 0;
    z-index: 1;
    padding: 0 var(--ui_safe-right, 0) var(--ui_safe-bottom, 0) var(--ui_safe-left, 0);
  }
  .covered {
    visibility: hidden;
  }
  .away {
    translate: 0 100%;
  }
`;
