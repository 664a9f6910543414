import { coerce, guarded, isKindOf, sizeType } from '@uikit-elements/element';
import { measureContent, type MeasuringTask, type UIView } from '@uikit-elements/view';
import { prioritiesInLayout } from '../stack/priorities.js';
import { hasOwnIntrinsicSize, isMultilineLabel } from '../view-facts.js';
import { SIZES } from './attributes.js';
import { hasFlowContent } from './roles.js';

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
  priorities?: [hugging: number, resistance: number][] | undefined;
}

export const contents = new WeakMap<UIView, Content>();

/** Counts the loads of web fonts, which change text under an unchanged `font`. */
export const fontLoads = { count: 0 };

export function fontOf(view: UIView): string {
  const { font, fontSize, fontFamily, letterSpacing } = getComputedStyle(view);
  return `${font || fontSize + fontFamily}${letterSpacing}${fontLoads.count}`;
}

export const mayHaveContent = (view: UIView): boolean =>
  hasOwnIntrinsicSize(view) || (!isKindOf(view, 'UIScrollView') && hasFlowContent(view));

function measureHTML(view: UIView): Content {
  const { width, height } = measureContent(view);
  // A stack whose views are all hidden closes up.
  const none = isKindOf(view, 'UIStackView') ? 0 : -1;
  return {
    size: [width || none, height || none],
    heightAt: (limit) => measureContent(view, limit, true).height || none,
    font: fontOf(view),
    isHTML: true,
  };
}

function askView(view: UIView): Content {
  const call = 'UIView.intrinsicContentSize';
  const isTextView = isKindOf(view, 'UITextView') && !view.isScrollEnabled;
  const wraps = isTextView || (isMultilineLabel(view) && !view.preferredMaxLayoutWidth);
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
      if (isKindOf(view, 'UIStackView'))
        content.priorities = SIZES.map((name) => prioritiesInLayout(view, name));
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
