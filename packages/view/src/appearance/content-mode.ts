import { enumType, setStyles } from '@uikit-elements/element';

/** How a picture or a drawing is fitted to its view. */
export type UIViewContentMode = (typeof CONTENT_MODES)[number];
/** Whether a view's content is mirrored in right-to-left languages. */
export type UISemanticContentAttribute = keyof typeof DIRECTIONS;

const CONTENT_MODES = [
  'scaleToFill',
  'scaleAspectFit',
  'scaleAspectFill',
  'redraw',
  'center',
  'top',
  'bottom',
  'left',
  'right',
  'topLeft',
  'topRight',
  'bottomLeft',
  'bottomRight',
] as const;

/** The CSS `direction` that each kind of content has; null to inherit it. */
export const DIRECTIONS = {
  unspecified: null,
  playback: 'ltr',
  spatial: 'ltr',
  forceLeftToRight: 'ltr',
  forceRightToLeft: 'rtl',
};

export const contentModeType = /* @__PURE__ */ enumType(...CONTENT_MODES);
export const semanticContentType = /* @__PURE__ */ enumType(
  ...(Object.keys(DIRECTIONS) as UISemanticContentAttribute[]),
);

/** Called on a view that has it, after its `contentMode` changed. */
export const contentModeDidChange = Symbol();
/** What a leaf shows. Its shadow follows that content, and assistive technology is told of it. */
export const contentRole = Symbol();

/** Styles `box` to fill its view behind the subviews, for {@link placeContent}. */
export function asContentBackdrop(box: HTMLElement): HTMLElement {
  box.style.cssText = 'position:absolute;inset:0;z-index:-2147483647;container-type:size';
  return box;
}

/** Places content of that size in such a box. It follows the box's size with no script. */
export function placeContent(
  content: HTMLElement,
  mode: UIViewContentMode,
  { width, height }: { width: number; height: number },
): void {
  const pick = mode === 'scaleAspectFit' ? 'min' : mode === 'scaleAspectFill' && 'max';
  const fills = mode === 'scaleToFill' || mode === 'redraw' || !(width && height);
  const length = (own: number, other: number, across: string): string =>
    fills ? '100%' : pick ? `${pick}(100%,${(100 * own) / other}${across})` : `${own}px`;
  const x = /left/i.test(mode) ? 0 : /right/i.test(mode) ? 100 : 50;
  const y = /top/.test(mode) ? 0 : /bottom/.test(mode) ? 100 : 50;
  setStyles(content, {
    position: 'absolute',
    width: length(width, height, 'cqh'),
    height: length(height, width, 'cqw'),
    left: fills ? 0 : `${x}%`,
    top: fills ? 0 : `${y}%`,
    translate: fills ? null : `${-x}% ${-y}%`,
  });
}
