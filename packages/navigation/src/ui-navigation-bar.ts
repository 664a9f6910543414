import { booleanType, declareElement } from '@uikit-elements/element';
import { UIView, colorType, type UIColor, type UIColorLike } from '@uikit-elements/view';
import { showBarTint } from '@uikit-elements/containment';
import { redrawBarOf } from './bar-updates.js';
import { navigationItemOf, type UINavigationItem } from './ui-navigation-item.js';

/** Gives the screens of the navigation controller that each bar belongs to. */
export const barScreens = new WeakMap<UINavigationBar, () => readonly HTMLElement[]>();

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The colour, which reads as `UIColor` and takes CSS too. */
export interface UINavigationBar {
  /** The bar's background, in place of its translucent material. */
  get barTintColor(): UIColor | null;
  set barTintColor(color: UIColorLike | null);
}

/** The bar of a navigation controller, which makes it. Its `tintColor` colours the buttons. */
export class UINavigationBar extends UIView {
  /** Whether screens may have a large title. */
  declare prefersLargeTitles: boolean;

  static {
    declareElement(this, 'UINavigationBar', {
      prefersLargeTitles: { type: booleanType, initial: false, didSet: redrawBarOf },
      barTintColor: { type: colorType, didSet: showBarTint },
    });
  }

  /** The bar takes none of the safe area while it is hidden. */
  override get isHidden(): boolean {
    return super.isHidden;
  }
  override set isHidden(isHidden: boolean | null) {
    super.isHidden = isHidden;
    redrawBarOf(this);
  }

  /** The items of the screens in the stack. */
  get items(): readonly UINavigationItem[] {
    return barScreens.get(this)?.().map(navigationItemOf) ?? [];
  }

  /** The item of the top screen. */
  get topItem(): UINavigationItem | null {
    return this.items.at(-1) ?? null;
  }

  /** The item of the screen under it. */
  get backItem(): UINavigationItem | null {
    return this.items.at(-2) ?? null;
  }
}
