import { UIPageControl } from '@uikit-elements/controls';
import { scrollEngine, type UIScrollView } from '@uikit-elements/scroll';
import type { Side } from './page-source.js';
import type { PageTurns } from './page-turns.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** Keeps a pager and its page control in step, whichever of them changes. */
export class Indicator {
  readonly #pager: UIPageViewController;
  readonly #turns: PageTurns;
  readonly #scrollView: UIScrollView;
  #control?: UIPageControl;
  #orientation = 'horizontal';
  /** The neighbour that the pages are settling on, whose dot is lit ahead of time. */
  #settlingSide: Side | 0 = 0;

  constructor(pager: UIPageViewController, turns: PageTurns, scrollView: UIScrollView) {
    this.#pager = pager;
    this.#turns = turns;
    this.#scrollView = scrollView;
  }

  get control(): UIPageControl {
    if (!this.#control) {
      this.#control = new UIPageControl();
      this.#control.setAttribute('part', 'page-control');
      this.#control.addTarget({ action: () => this.#followControl(), for: 'valueChanged' });
    }
    return this.#control;
  }

  update(settlingSide = this.#settlingSide): void {
    const { dataSource, navigationOrientation, showsPageControl } = this.#pager;
    const { count, current } = this.#turns;
    this.#settlingSide = settlingSide;
    const presents =
      navigationOrientation === 'horizontal' &&
      dataSource?.presentationCount &&
      !!dataSource.presentationIndex;
    if (!showsPageControl && !presents) return this.#control?.remove();
    const { control } = this;
    // The direction is written only on a change, so that one which the user gave the control stands.
    if (this.#orientation !== navigationOrientation) {
      this.#orientation = navigationOrientation;
      control.direction = navigationOrientation === 'vertical' ? 'topToBottom' : 'natural';
    }
    control.numberOfPages = current ? count.count : 0;
    control.currentPage = Math.max(count.dotOf(current, settlingSide), 0);
    if (!control.parentNode) this.#scrollView.after(control);
  }

  #followControl(): void {
    const pager = this.#pager;
    const turns = this.#turns;
    const target = this.control.currentPage;
    const distance = target - turns.count.dotOf(turns.current, this.#settlingSide);
    // A data source can only be stepped through, as in UIKit.
    if (pager.dataSource ?? Math.abs(distance) === 1) {
      turns.step(Math.sign(distance) as Side);
    } else if (pager.allowedDirections.includes(distance > 0 ? 'forward' : 'reverse')) {
      this.#scrollView[scrollEngine].finishGlide();
      void pager.setCurrentIndex(target, { animated: true });
    }
    this.update();
  }
}
