import { booleanType, coerce, extend, sizeType, callSafely } from '@uikit-elements/element';
import { UIViewController, screenTypeFor } from '@uikit-elements/view';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';
import { presentationAround } from '../registry.js';
import type { UIViewControllerTransitionCoordinator } from '../transition/protocols.js';
import { transitionAround } from '../transition/transition.js';
import { transitionChildren, type UIChildTransitionLabels } from './child-transition.js';
import { isMoving } from './moving.js';

/**
 * What containers add to `UIViewController`.
 *
 * @attr preferred-content-size - The size that the screen asks for, as `width height`.
 * @attr hides-bottom-bar-when-pushed - Hides the tab bar while the screen is on top.
 */
export interface UIViewControllerContainment {
  /** The animated transition that this controller is in, or is inside of. */
  readonly transitionCoordinator: UIViewControllerTransitionCoordinator | null;
  /** In the appearance callbacks: whether they come from being pushed, or added to a parent. */
  readonly isMovingToParent: boolean;
  /** In the appearance callbacks: whether they come from being popped, or taken from a parent. */
  readonly isMovingFromParent: boolean;
  /** The size that a form sheet or a container of your own should give it; zero for no wish. */
  get preferredContentSize(): CGSize;
  set preferredContentSize(size: CGSizeLike | null);
  /** Whether the tab bar goes while this screen, or one pushed after it, shows. */
  hidesBottomBarWhenPushed: boolean;
  /** Override to hear of a change in a child's `preferredContentSize`. */
  preferredContentSizeDidChange(child: UIViewController): void;
  /** Pushes a screen if there is a navigation controller, and presents it otherwise. */
  show(screen: HTMLElement, labels?: { sender?: unknown }): void;
  /** For containers: replaces one child's view with another's, and makes the appearance calls. */
  transition(labels: UIChildTransitionLabels): Promise<boolean>;
}

declare module '@uikit-elements/view' {
  interface UIViewController extends UIViewControllerContainment {}
}

const preferredSizes = new WeakMap<Element, CGSize | null>();
const bottomBarFlags = new WeakMap<Element, boolean>();

/** For a plain element too. The attribute is read, since the tag may observe no more of them. */
const hidesBottomBar = (screen: Element): boolean =>
  bottomBarFlags.get(screen) ??
  booleanType.read(screen.getAttribute('hides-bottom-bar-when-pushed'), '') ??
  false;

/** Whether a screen that was pushed on this stack hides the tab bar. */
export const stackHidesBottomBar = (stack: readonly Element[]): boolean =>
  stack.slice(1).some(hidesBottomBar);

/** Has `observer` called after any controller's `title` is assigned. */
export function observeTitles(observer: (controller: UIViewController) => void): void {
  const { prototype } = UIViewController;
  const title = Object.getOwnPropertyDescriptor(prototype, 'title')!;
  Object.defineProperty(prototype, 'title', {
    set(this: UIViewController, value: unknown) {
      title.set!.call(this, value);
      observer(this);
    },
  });
}

/** Gives controllers what containers need. Calling it again changes nothing. */
export function installContainment(): void {
  const { prototype } = UIViewController;
  if (Object.hasOwn(prototype, 'isMovingToParent')) return;
  extend(prototype, {
    get transitionCoordinator(): UIViewControllerTransitionCoordinator | null {
      return transitionAround(this) ?? this.parent?.transitionCoordinator ?? null;
    },
    get isMovingToParent(): boolean {
      return isMoving(this, 'in');
    },
    get isMovingFromParent(): boolean {
      return isMoving(this, 'out');
    },
    get preferredContentSize(): CGSize {
      const text = this.getAttribute('preferred-content-size');
      return preferredSizes.get(this) ?? (text ? sizeType.read(text, '') : null) ?? CGSize.zero;
    },
    set preferredContentSize(given: CGSizeLike | null) {
      const call = 'UIViewController.preferredContentSize';
      const previous = this.preferredContentSize;
      preferredSizes.set(this, given == null ? null : coerce(sizeType, given, call));
      if (this.preferredContentSize.equalTo(previous)) return;
      callSafely(this.parent, 'preferredContentSizeDidChange', this);
      presentationAround(this)?.update(true);
    },
    get hidesBottomBarWhenPushed(): boolean {
      return hidesBottomBar(this);
    },
    set hidesBottomBarWhenPushed(given: boolean | null) {
      const call = 'UIViewController.hidesBottomBarWhenPushed';
      bottomBarFlags.set(this, coerce(booleanType, given ?? false, call));
    },
    preferredContentSizeDidChange(): void {},
    show(screen: HTMLElement, labels?: { sender?: unknown }): void {
      const call = 'UIViewController.show';
      checkLabels(call, labels, ['sender']);
      coerce(screenTypeFor(this), screen, `${call}'s argument`);
      if (this.parent) return this.parent.show(screen, labels);
      // Presentation is an extension, and may be absent.
      const { present } = this as Partial<UIViewController>;
      if (!present) {
        throw new TypeError(
          `${call}: nothing can show the screen. Put this controller in a navigation controller, or import uikit-elements/presentation.`,
        );
      }
      void present.call(this, screen, { animated: true });
    },
    transition(labels: UIChildTransitionLabels): Promise<boolean> {
      return transitionChildren(this, labels);
    },
  });
}
