import { declareElement } from '@uikit-elements/element';
import { UIView, moveNode } from '@uikit-elements/view';

/** For each staged screen's view, the box that holds its slot. */
export const framesByView = new WeakMap<UIView, HTMLElement>();

/**
 * The `containerView` of a transition. Animators add the screens' views to it, which would take
 * the screens from where the page wrote them, so it only reorders the boxes that hold their slots.
 */
export class UITransitionView extends UIView {
  static {
    declareElement(this, 'UITransitionView');
  }

  override addSubview(view: UIView): void {
    if (!this.#reorder(view, null)) super.addSubview(view);
  }

  override insertSubview(view: UIView, position: Parameters<UIView['insertSubview']>[1]): void {
    const { at, aboveSubview, belowSubview } = { ...position } as {
      at?: number;
      aboveSubview?: UIView;
      belowSubview?: UIView;
    };
    const sibling =
      aboveSubview ?? belowSubview ?? this.subviews.filter((other) => other !== view)[at ?? -1];
    const box = this.#boxOf(sibling) ?? (sibling?.parentNode === this ? sibling : null);
    const before = box && aboveSubview ? box.nextSibling : box;
    if (this.#reorder(view, before)) return;
    super.insertSubview(view, position);
    // A view that is inserted beside a screen's view belongs beside its frame, not inside the screen.
    if (view.parentNode !== this && view !== before) moveNode(this, view, before);
  }

  override bringSubviewToFront(view: UIView): void {
    if (!this.#reorder(view, null)) super.bringSubviewToFront(view);
  }

  override sendSubviewToBack(view: UIView): void {
    if (view?.superview === this) this.insertSubview(view, { at: 0 });
    else super.sendSubviewToBack(view);
  }

  #boxOf(view: UIView | undefined): HTMLElement | undefined {
    const frame = view && framesByView.get(view);
    return frame?.parentNode === this ? frame : undefined;
  }

  #reorder(view: UIView, before: Node | null): boolean {
    const frame = this.#boxOf(view);
    if (!frame) return false;
    frame.hidden = false;
    if (frame !== before && frame.nextSibling !== before) moveNode(this, frame, before);
    return true;
  }
}
