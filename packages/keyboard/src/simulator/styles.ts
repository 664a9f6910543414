import { css } from '@lit/reactive-element';

/** Sizes are those of a phone's keyboard held upright: 291 points with a safe area of 34. */
export const keyStyles = css`
  :host {
    display: block;
    padding: 2px 0 var(--ui-safe-area-bottom, 0px);
    color: light-dark(#000, #fff);
    font-family: system-ui, sans-serif;
    font-size: 23px;
    font-weight: 400;
    line-height: 1;
    letter-spacing: 0;
    direction: ltr;
    cursor: default;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    --ui_plain: light-dark(#fff, #6b6b6d);
    --ui_special: light-dark(#abb1bb, #464648);
  }
  .row {
    display: flex;
    justify-content: center;
    height: 54px;
  }
  .row:last-child {
    justify-content: end;
    height: 39px;
  }
  /* A key takes the presses in the gaps around its cap. */
  [data-key] {
    position: relative;
    isolation: isolate;
    display: grid;
    place-content: center;
    justify-items: center;
    flex: 0 0 10%;
  }
  [data-key]::before {
    content: '';
    position: absolute;
    inset: 6px 3px;
    z-index: -1;
    border-radius: 5px;
    background: var(--ui_cap, var(--ui_plain));
    box-shadow: 0 1px light-dark(#898a8d, #0009);
  }
  .special {
    --ui_cap: var(--ui_special);
    flex-basis: 13%;
    font-size: 16px;
  }
  .row:nth-child(3) > :first-child {
    margin-right: auto;
  }
  .row:nth-child(3) > :last-child {
    margin-left: auto;
  }
  .row:nth-child(3):has(> :nth-child(7):last-child) > :not(.special) {
    flex-basis: 14%;
  }
  .row:nth-child(4) > :not(.special) {
    flex-grow: 1;
  }
  .row:nth-child(4) > .special {
    flex-basis: 24%;
  }
  .row:nth-child(4) > [data-key='Space'] {
    --ui_cap: var(--ui_plain);
    flex: 12 0 20%;
  }
  [data-key='.com'] {
    font-size: 16px;
  }
  .action {
    --ui_cap: #0a6fe8;
    color: #fff;
  }
  .special.pressed {
    --ui_cap: var(--ui_plain);
    color: inherit;
  }
  .on {
    --ui_cap: light-dark(#fff, #d4d4d6);
    color: #000;
  }
  .on svg {
    fill: currentColor;
  }
  .row.pad > [data-key].pressed,
  .row:nth-child(4) > [data-key='Space'].pressed {
    --ui_cap: var(--ui_special);
  }
  .row:not(.pad) > .pressed:not(.special)::after {
    content: attr(data-label);
    position: absolute;
    inset: -48px -5px 46px;
    display: grid;
    place-content: center;
    border-radius: 9px;
    background: var(--ui_plain);
    box-shadow: 0 1px 4px #0005;
    font-size: 1.5em;
  }
  .row.pad.pad > [data-key] {
    flex: 0 0 33%;
    margin: 0;
  }
  .pad > [data-key]::before {
    inset: 4px 3px 3px;
  }
  .pad > [data-letters]::after {
    content: attr(data-letters);
    height: 10px;
    font-size: 10px;
    font-weight: 600;
    letter-spacing: 0.15em;
  }
  .pad > .special:not([data-key='Space'])::before,
  [data-key='Dismiss']::before {
    display: none;
  }
  [data-key='Dismiss'] {
    flex-basis: 20%;
    padding-top: 12px;
    color: light-dark(#50555c, #d4d4d6);
    cursor: pointer;
  }
`;
