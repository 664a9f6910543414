import { contentPriorities, hasOwnIntrinsicSize } from '../layout-shared.js';
import { coerce, guarded, sizeType } from '@uikit-elements/element';
import { measureContent, type MeasuringTask, type UIView } from '@uikit-elements/view';
import { SIZES } from './attributes.js';
import { isScroller } from './guides.js';
import { hasFlowContent } from './roles.js';
import { isStack, type Priorities } from './stacks.js';

/** What a view's content asks for. A negative number stands for nothing. */
export interface Content {
  /** The intrinsic width, and the height at `wrappedAt`. */
  size: [width: number, height: number];
  /** The height at a width, for content that wraps. */
  heightAt?: (width: number) => number;
  wrappedAt?: number;
  /** The font that it was measured in. */
  font: string;
  isHTML: boolean;
  /** For a stack, on each axis: how firmly the views in it hold it to its size. */
  priorities?: Priorities[] | undefined;
}

interface TextHolder {
  numberOfLines?: number;
  preferredMaxLayoutWidth?: number;
  isScrollEnabled?: boolean;
}

export const contents = new WeakMap<UIView, Content>();

/** Counts the loads of web fonts, which change text under an unchanged `font`. */
export const fontLoads = { count: 0 };

export function fontOf(view: UIView): string {
  const { font, fontSize, fontFamily, letterSpacing } = getComputedStyle(view);
  return `${font || fontSize + fontFamily}${letterSpacing}${fontLoads.count}`;
}

export const mayHaveContent = (view: UIView): boolean =>
  hasOwnIntrinsicSize(view) || (!isScroller(view) && hasFlowContent(view));

function measureHTML(view: UIView): Content {
  const { width, height } = measureContent(view);
  // A stack whose views are all hidden closes up.
  const none = isStack(view) ? 0 : -1;
  return {
    size: [width || none, height || none],
    heightAt: (limit) => measureContent(view, limit, true).height || none,
    font: fontOf(view),
    isHTML: true,
  };
}

function askView(view: UIView & TextHolder): Content {
  const call = 'UIView.intrinsicContentSize';
  const isTextView = view.isScrollEnabled === false && 'text' in (view as object);
  const wraps = isTextView || ((view.numberOfLines ?? 1) !== 1 && !view.preferredMaxLayoutWidth);
  const { width, height } = isTextView
    ? view.sizeThatFits([0, 0])
    : (guarded(() => coerce(sizeType, view.intrinsicContentSize, call)) ?? {
        width: -1,
        height: -1,
      });
  const fitted = (limit: number): number =>
    guarded(() => view.sizeThatFits([limit, 0]).height) ?? height;
  return {
    size: [width, height],
    heightAt: wraps ? (limit) => (limit < width ? fitted(limit || 1) : height) : undefined,
    font: fontOf(view),
    isHTML: false,
  };
}

/** A task that measures a view's content at its natural width. */
export const measuring =
  (view: UIView): MeasuringTask =>
  () => {
    const content = hasOwnIntrinsicSize(view) ? askView(view) : measureHTML(view);
    return () => {
      if (isStack(view)) content.priorities = SIZES.map((name) => view[contentPriorities](name));
      contents.set(view, content);
    };
  };

/** A task that measures the height of wrapping content at a width. */
export const wrapping =
  (content: Content, width: number): MeasuringTask =>
  () => {
    const height = content.heightAt!(width);
    return () => {
      content.size[1] = height;
      content.wrappedAt = width;
    };
  };
