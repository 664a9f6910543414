import { css, type CSSResultGroup } from '@lit/reactive-element';
import { appendPart, declareElement, shadowOf } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';
import { unhideLentView } from '@uikit-elements/containment';

/** Covers the window or the context: dims it, and holds a screen that came from script. */
export class UIPresentationView extends UIView {
  // These rules are important, because the page's rules for a window's children or for popovers would win.
  static override styles: CSSResultGroup = css`
    :host {
      position: absolute !important;
      inset: 0;
      width: auto;
      height: auto;
      margin: 0 !important;
      border: 0 !important;
      padding: 0 !important;
      overflow: clip !important;
      background: none !important;
      color: inherit;
      pointer-events: none;
    }
    :host([popover]),
    :host([ui-fixed]) {
      position: fixed !important;
    }
    @media print {
      :host([ui-fixed]) {
        position: absolute !important;
        overflow: visible !important;
      }
      [part='dimming'] {
        display: none;
      }
    }
    [part='dimming'] {
      position: absolute;
      inset: 0;
      z-index: -1;
      background: var(--ui-dimming-color, light-dark(#0003, #0000007a));
      touch-action: none;
    }
  `;

  readonly dimming = appendPart(shadowOf(this), 'div', 'dimming');
  /** The screens' views. Animators add them here, which would take them from their place. */
  screenViews: (UIView | null | undefined)[] = [];

  onSafeAreaChange?: () => void;

  static {
    declareElement(this, 'UIPresentationView');
  }

  override safeAreaInsetsDidChange(): void {
    this.onSafeAreaChange?.();
  }

  override addSubview(view: UIView): void {
    if (this.screenViews.includes(view)) unhideLentView(view);
    else super.addSubview(view);
  }

  override insertSubview(view: UIView, position: Parameters<UIView['insertSubview']>[1]): void {
    if (this.screenViews.includes(view)) return unhideLentView(view);
    const { aboveSubview, belowSubview } = { ...position } as Record<string, UIView | undefined>;
    const sibling = aboveSubview ?? belowSubview;
    if (!sibling || !this.screenViews.includes(sibling)) super.insertSubview(view, position);
    else if (aboveSubview === this.screenViews[0]) this.append(view);
    else this.prepend(view);
  }

  override bringSubviewToFront(view: UIView): void {
    if (!this.screenViews.includes(view)) super.bringSubviewToFront(view);
  }

  override sendSubviewToBack(view: UIView): void {
    if (!this.screenViews.includes(view)) super.sendSubviewToBack(view);
  }
}
