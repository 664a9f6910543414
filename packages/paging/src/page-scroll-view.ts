import { css, type CSSResultGroup } from '@lit/reactive-element';
import { declareElement } from '@uikit-elements/element';
import { layoutContent } from '@uikit-elements/view';
import {
  UIScrollView,
  createSurface,
  libraryDriver,
  scrollEngine,
  type Surface,
} from '@uikit-elements/scroll';
import { PageSurface } from './page-surface.js';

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
