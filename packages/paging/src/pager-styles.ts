import { css } from '@lit/reactive-element';

export const pagerStyles = css`
  /* Their width and height attributes would keep these from stretching. */
  ::slotted(:is(img, video, canvas, svg)) {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  /* These have no shape of their own, so a pager with no height takes that of the attribute. */
  ::slotted(:is(iframe, embed, object)) {
    box-sizing: border-box;
    width: 100%;
    min-height: 100%;
    max-height: 100%;
  }
  /* A border, unlike padding, leaves the page's own alone, and holds sticky content off too. */
  [ui-scrolls] ::slotted(*) {
    box-sizing: border-box;
    border-bottom: var(--ui-safe-area-bottom) solid transparent !important;
    background-origin: border-box !important;
  }
  [part='view'] {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: clip;
  }
  [part='scroll-view'],
  [part='page'] {
    display: grid;
    grid-area: 1 / 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: stretch;
    overflow: clip;
    outline: none;
  }
  [part='scroll-view'] {
    margin: 0 calc(var(--ui_spacing) / -2);
    touch-action: pan-y pinch-zoom;
  }
  [part='page'] {
    margin: 0 calc(var(--ui_spacing) / 2);
  }
  /* Only the current page counts towards the pager's height. */
  .before,
  .after {
    contain: size;
    translate: calc(100% + var(--ui_spacing));
  }
  .before {
    translate: calc(-100% - var(--ui_spacing));
  }
  .vertical .before {
    translate: 0 calc(-100% - var(--ui_spacing));
  }
  .vertical .after {
    translate: 0 calc(100% + var(--ui_spacing));
  }
  .vertical > [part='scroll-view'] {
    margin: calc(var(--ui_spacing) / -2) 0;
    touch-action: pan-x pinch-zoom;
  }
  .vertical [part='page'] {
    margin: calc(var(--ui_spacing) / 2) 0;
  }
  [part='view']:has(> [part='scroll-view']:focus-visible:not(.parked))::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--ui-tint-color, Highlight);
    pointer-events: none;
  }
  [part='page-control'] {
    grid-area: 2 / 1;
    place-self: end center;
    max-width: 100%;
    margin-bottom: var(--ui_safe-bottom, 0px);
  }
  .overlay > [part='page-control'] {
    grid-area: 1 / 1;
    margin-bottom: max(var(--ui_safe-bottom, 0px), 8px);
  }
  .vertical > [part='page-control'] {
    place-self: center end;
    margin: 0 4px;
  }
  /* Paper does not scroll, so the pager grows to all of its current page. */
  @media print {
    :host,
    ::slotted(:not(img, video, canvas, svg, iframe, embed, object)) {
      min-height: max-content !important;
      max-height: none !important;
    }
    [part='view'],
    [part='scroll-view'],
    [part='page'] {
      overflow: clip visible;
    }
    .before,
    .after {
      /* A box of contained size cannot be split between sheets, and would take as many again. */
      height: 0;
      visibility: hidden;
      overflow: clip;
    }
    /* Chromium adds blank sheets for what is aligned to the end of a long grid. */
    [part='page-control'] {
      display: none;
    }
  }
`;
