// The members of `UIScrollView` that a pager's own scroll view can do without.
import {
  booleanType,
  coerce,
  defineProperties,
  enumType,
  extend,
  insetsType,
  numberWhere,
  rectType,
  type ValueType,
} from '@uikit-elements/element';
import {
  UIEdgeInsets,
  checkLabels,
  type CGRectLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import { DecelerationRate } from '@uikit-elements/motion';
import { isSameVector } from './axes.js';
import {
  insetsWithSafeArea,
  offsetRevealing,
  withKeyboard,
  type UIScrollViewContentInsetAdjustmentBehavior,
} from './content-insets.js';
import { clampOffset } from './engine.js';
import { keyboardInset } from './keyboard-inset.js';
import { configure, contentFitter, libraryDriver, scrollEngine } from './symbols.js';
import { UIScrollView } from './ui-scroll-view.js';

declare module './ui-scroll-view.js' {
  interface UIScrollView extends UIScrollViewScrolling {
    /** @internal */
    [keyboardInset]: number;
  }
}

/** What the `scroll-view` entry adds to `UIScrollView`. */
export interface UIScrollViewScrolling {
  /** Keeps a drag that starts along one axis to that axis, when the library drives. */
  isDirectionalLockEnabled: boolean;
  /** `'uikit'` has the library drive even where the browser could. */
  physics: 'automatic' | 'uikit';
  /** The share of its speed that coasting content keeps each millisecond, when the library drives. */
  decelerationRate: number;
  /** Whether the horizontal scroll bar shows. Bars can be hidden only together. */
  showsHorizontalScrollIndicator: boolean;
  /** Whether the vertical scroll bar shows. Bars can be hidden only together. */
  showsVerticalScrollIndicator: boolean;
  /** The colour of the scroll bars. */
  indicatorStyle: 'default' | 'black' | 'white';
  /** When the safe area is added to `adjustedContentInset`. */
  contentInsetAdjustmentBehavior: UIScrollViewContentInsetAdjustmentBehavior;
  /** Whether the view insets itself for the keyboard and reveals the focused field. */
  avoidsKeyboard: boolean;
  /** Room to scroll around the content. */
  get contentInset(): UIEdgeInsets;
  set contentInset(insets: UIEdgeInsetsLike | null);
  /** `contentInset` with the safe area, and at the bottom at least the keyboard's overlap. */
  get adjustedContentInset(): UIEdgeInsets;
  /** Scrolls the least distance that shows a rect of the content clear of the insets. */
  scrollRectToVisible(rect: CGRectLike, options?: { animated?: boolean }): Promise<boolean>;
  /** Stops any scrolling or zooming where it is, within the range. */
  stopScrollingAndZooming(): void;
  /** Override to hear that `adjustedContentInset` changed. */
  adjustedContentInsetDidChange(): void;
}

const fractionType = /* @__PURE__ */ numberWhere(
  'a number from 0 to below 1',
  (rate) => rate >= 0 && rate < 1,
);
const rateType: ValueType<number> = {
  expected: 'normal, fast, or a number from 0 to below 1',
  read(value, call) {
    const name = enumType('normal', 'fast').read(value, call);
    return name ? DecelerationRate[name] : fractionType.read(value, call);
  },
};

const fit = (view: UIScrollView): void => view[contentFitter]?.fit();

function addProperties(): void {
  const didSet = (view: UIScrollView): void => view[configure]();
  const flag = { type: booleanType, initial: true, didSet };
  defineProperties<UIScrollView>(UIScrollView, {
    contentInset: { type: insetsType, initial: UIEdgeInsets.zero, didSet: fit },
    isDirectionalLockEnabled: { ...flag, initial: false },
    physics: { type: enumType('automatic', 'uikit'), initial: 'automatic', didSet },
    decelerationRate: { type: rateType, initial: DecelerationRate.normal },
    showsHorizontalScrollIndicator: flag,
    showsVerticalScrollIndicator: flag,
    indicatorStyle: { type: enumType('default', 'black', 'white'), initial: 'default', didSet },
    contentInsetAdjustmentBehavior: {
      type: enumType('automatic', 'scrollableAxes', 'never', 'always'),
      initial: 'automatic',
      didSet,
    },
    avoidsKeyboard: flag,
  });
  const overlaps = new WeakMap<UIScrollView, number>();
  Object.defineProperty(UIScrollView.prototype, keyboardInset, {
    get(this: UIScrollView) {
      return overlaps.get(this) ?? 0;
    },
    set(this: UIScrollView, overlap: number) {
      overlaps.set(this, overlap);
      fit(this);
    },
  });
}

export function addScrollerMembers(): void {
  addProperties();
  extend<UIScrollView, Partial<UIScrollViewScrolling>>(UIScrollView.prototype, {
    get adjustedContentInset() {
      // A pager's scroll view is never inset.
      return this[contentFitter] ? withKeyboard(this, insetsWithSafeArea(this)) : UIEdgeInsets.zero;
    },

    scrollRectToVisible(rect, options) {
      const call = 'UIScrollView.scrollRectToVisible';
      checkLabels(call, options, ['animated']);
      const wanted = coerce(rectType, rect, `${call}'s argument`);
      const engine = this[scrollEngine];
      const offset = (this.isScrollAnimating && engine.glide?.target) || engine.offset;
      const target = offsetRevealing(wanted, offset, engine.spans(), this.adjustedContentInset);
      return isSameVector(target, engine.offset) && !engine.glide
        ? Promise.resolve(true)
        : this.setContentOffset(target, options);
    },

    stopScrollingAndZooming() {
      const engine = this[scrollEngine];
      this[contentFitter]?.stopMomentum();
      if (this.isPagingEnabled) {
        // A pager rests only on a page.
        this[libraryDriver].cancel();
        engine.finishGlide();
      }
      engine.halt();
      engine.moveTo(clampOffset(engine, engine.offset));
    },

    adjustedContentInsetDidChange() {},
  });
}
