import { css, type CSSResultGroup } from '@lit/reactive-element';
import { declareElement, warn } from '@uikit-elements/element';
import { UIEdgeInsets } from '@uikit-elements/geometry';
import { layoutContent } from '@uikit-elements/view';
import {
  UIScrollView,
  createSurface,
  libraryDriver,
  scrollEngine,
  type Surface,
} from '@uikit-elements/scroll';
import { PageSurface } from './page-surface.js';

/** What is true of pages that are moved by a transform, whatever is assigned. Null stands for what is measured. */
const FIXED_PROPERTIES = {
  contentSize: null,
  contentInset: UIEdgeInsets.zero,
  contentInsetAdjustmentBehavior: 'never',
  isDirectionalLockEnabled: true,
  physics: 'uikit',
  showsHorizontalScrollIndicator: false,
  showsVerticalScrollIndicator: false,
  indicatorStyle: 'default',
};

/** The scroll view among a page view controller's `view.subviews`. */
export class UIPageScrollView extends UIScrollView {
  static override styles: CSSResultGroup = css`
    :host > uicontent.active {
      display: block;
      float: none;
    }
    slot {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      height: 100%;
    }
  `;

  static {
    declareElement(this, 'UIPageScrollView');
    for (const [name, value] of Object.entries(FIXED_PROPERTIES)) {
      Object.defineProperty(this.prototype, name, {
        get(this: UIPageScrollView): unknown {
          return value ?? Reflect.get(UIScrollView.prototype, name, this);
        },
        set(this: UIPageScrollView, given: typeof value) {
          if (String(given ?? value) === String(value)) return;
          warn(
            `A pager's own scroll view keeps its ${name}. Put a scroll view on each page.`,
            this,
          );
        },
      });
    }
  }

  override get contentOffset(): UIScrollView['contentOffset'] {
    this[scrollEngine].spans();
    return super.contentOffset;
  }
  override set contentOffset(offset: Parameters<UIScrollView['setContentOffset']>[0] | null) {
    this[scrollEngine].spans();
    super.contentOffset = offset;
  }

  /** @internal */
  override [layoutContent](): void {
    this[libraryDriver].endIfResized(this[scrollEngine].spans());
    super[layoutContent]();
  }

  /** @internal */
  override [createSurface](): Surface {
    return new PageSurface(this);
  }
}
