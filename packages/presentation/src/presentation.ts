import {
  didRelocate,
  isKindOf,
  isRenderedIn,
  prefersReducedMotion,
  setStyles,
} from '@uikit-elements/element';
import {
  EDGES,
  UIViewController,
  announceSubtree,
  announceWindowChange,
  changeEnvironment,
  elementOf,
  isForPresentation,
  managedScreens,
  offstage,
  ownSafeAreas,
  type UIView,
  type UIWindow,
} from '@uikit-elements/view';
import { CGRect, type UIEdgeInsets } from '@uikit-elements/geometry';
import { updateBackground } from './background.js';
import { ModalFocus } from './focus.js';
import { watchRemoval } from './removal-watcher.js';
import { UIPresentationView } from './layer.js';
import { layOut, type Layout } from './layout.js';
import { Lifetime } from './lifetime.js';
import { dimmingAt, stylesAt } from './keyframes.js';
import { alertBehavior, type AlertBehavior } from './alert-behavior.js';
import { attachLayer, describeScreen, giveSlot, needsLifting, raiseLayer } from './mounting.js';
import { StyleHolder } from './style-holder.js';
import { presentationAround, presentations, viewOf } from './registry.js';
import { measureContainer, watchContainer } from './container-metrics.js';
import { isOpaque, preferredSizeOf, styleOf, type UIModalPresentationStyle } from './settings.js';
import { showOnTop } from './stacking.js';
import { adoptPresentedStyles } from './styles.js';
import { PageOverlays } from './page-overlays.js';
import type { UIPresentationController } from './ui-presentation-controller.js';
import {
  UISheetPresentationController,
  controllerFor,
} from './ui-sheet-presentation-controller.js';

function setSafeArea(view: UIView | null, insets: UIEdgeInsets): void {
  if (!view || `${ownSafeAreas.get(view)}` === `${insets}`) return;
  changeEnvironment(view, () => ownSafeAreas.set(view, insets));
}

/**
 * One presented screen. The screen's own element is the card that moves, so one that the page wrote
 * is shown where it stands. It enters the top layer only where an ancestor would trap it.
 */
export class Presentation {
  phase: 'presenting' | 'shown' | 'dismissing' | 'over' = 'presenting';
  readonly style: UIModalPresentationStyle;
  readonly controller: UIPresentationController;
  readonly sheet: UISheetPresentationController | undefined;
  readonly alert: AlertBehavior | undefined;
  readonly layer = new UIPresentationView();
  /** The presentation that the presenter is part of. */
  readonly under: Presentation | undefined;
  /** The element that is covered. */
  readonly scope: HTMLElement;
  readonly hidesPresenter: boolean;
  readonly lifetime = new Lifetime();
  layout!: Layout;
  /** Set once the screen is mounted. */
  overlays?: PageOverlays;
  /** Whether what lies behind is inert. */
  isModal = false;
  /** Whether the screen is in the top layer by itself, outside of the layer. */
  isLifted = false;
  /** Whether the presenter shrinks back behind a large sheet. */
  recedes = false;
  /** A sheet's height under the finger, and how far it is pulled down. */
  drag: [height: number, shift: number] | undefined;
  /** Called after each change of layout. */
  didUpdate?: () => void;
  #isConcealed = false;
  readonly #styleHolder = new StyleHolder();
  readonly #focus: ModalFocus;

  constructor(
    readonly screen: HTMLElement,
    readonly presenter: HTMLElement | null,
    readonly window: UIWindow,
    context: HTMLElement | undefined,
  ) {
    this.alert = isKindOf(screen, 'UIAlertController') ? screen[alertBehavior] : undefined;
    this.style = styleOf(screen);
    this.controller = controllerFor(screen);
    if (this.controller instanceof UISheetPresentationController) this.sheet = this.controller;
    this.scope = context ?? elementOf(window);
    this.under = presenter ? presentationAround(presenter) : undefined;
    this.hidesPresenter = !!presenter && isOpaque(this.style);
    this.#focus = new ModalFocus(screen, this.scope.ownerDocument);
  }

  /** The screen's view; null for a plain element. */
  get view(): UIView | null {
    return viewOf(this.screen);
  }

  /** Where the screen rests, or is going to. */
  get frame(): CGRect {
    return ((this.layout as Layout | undefined) ?? this.#layOut()).frame;
  }

  get coversPage(): boolean {
    return this.scope === this.scope.ownerDocument.documentElement;
  }

  get isInTopLayer(): boolean {
    return this.isLifted || !!this.layer.popover;
  }

  /** True from `mount` until `conceal`. */
  get isShowing(): boolean {
    return !!this.overlays && !this.#isConcealed;
  }

  /** Lists the presentation, and takes over its screens' appearance calls from their window. */
  register(): void {
    presentations.push(this);
    for (const screen of [this.screen, this.hidesPresenter && this.presenter]) {
      if (!screen || managedScreens.has(screen)) continue;
      managedScreens.set(screen, screen as UIViewController);
      this.lifetime.atEnd(() => {
        managedScreens.delete(screen);
        // A screen that was removed meanwhile has yet to disappear.
        if (!screen.isConnected) (screen as Partial<UIViewController>)[didRelocate]?.();
      });
    }
  }

  /** Adds the layer, still empty, so that a transition has its container view. */
  attach(): void {
    attachLayer(this, this.#focus.previous);
    // This comes before any layout, or WebKit would keep the size that a transformed body gave the layer.
    raiseLayer(this);
  }

  /** Puts the screen on show. `didLoseScreen` is called if the page takes it or its presenter away. */
  mount(didLoseScreen: () => void): void {
    const { screen, layer, window } = this;
    const isWritten = screen.isConnected;
    if (!layer.isConnected) throw new Error('UIViewController.present: its window has gone.');
    giveSlot(screen, this);
    announceWindowChange(screen, window);
    offstage.delete(screen);
    const overlays = (this.overlays = new PageOverlays(this));
    describeScreen(this);
    if (!isWritten) layer.append(screen);
    adoptPresentedStyles(screen);
    raiseLayer(this);
    this.#liftIfNeeded();
    this.#considerReceding();
    this.#pinSafeArea();
    this.update();
    if (isWritten) announceSubtree(screen);
    // A callback may have ended the presentation.
    if (!this.isShowing) return;
    watchContainer(this, didLoseScreen);
    watchRemoval(this, didLoseScreen);
    overlays.watch(() => {
      if (presentations.at(-1) === this && this.#liftIfNeeded()) this.update();
      updateBackground(layer.ownerDocument);
    });
  }

  /** Moves the focus in, unless the screen has taken it already. */
  focus(): void {
    this.#focus.enter(this.alert?.focus());
  }

  /** Lays the screen out again. */
  update(isAnimated = false): void {
    const { screen, view, layer } = this;
    if (!this.isShowing || (this.layout && !layer.isConnected)) return;
    this.layout = this.#layOut();
    const { safeArea, detent } = this.layout;
    for (const edge of EDGES)
      setStyles(screen, { [`--ui-safe-area-${edge}`]: `${safeArea[edge]}px` });
    // A newer animation would override the one that takes the screen away.
    this.draw(isAnimated && this.phase !== 'dismissing' && !prefersReducedMotion());
    setSafeArea(view, safeArea);
    this.#pinSafeArea();
    const isModal = !this.sheet || dimmingAt(this, detent.height) > 0;
    if (isModal !== this.isModal) {
      this.isModal = isModal;
      setStyles(layer.dimming, { 'pointer-events': isModal ? 'auto' : null });
      updateBackground(screen.ownerDocument);
      if (isModal && this.phase === 'shown' && presentations.at(-1) === this) this.focus();
    }
    this.didUpdate?.();
  }

  /** Shows the layout, or the drag. */
  draw(isAnimated = false): void {
    if (this.#isConcealed) return;
    this.#styleHolder.hold(
      stylesAt(this, ...(this.drag ?? [this.layout.detent.height, 0])),
      isAnimated,
    );
  }

  /** Takes the screen out of its window, and gives the background back, ahead of the `did` calls. */
  conceal(): void {
    const { screen, layer } = this;
    if (this.#isConcealed) return;
    this.#isConcealed = true;
    this.#focus.leave(() => {
      this.#styleHolder.hold(new Map());
      if (screen.parentNode === layer) {
        announceWindowChange(screen, null);
        screen.remove();
      } else if (screen instanceof UIViewController && isForPresentation(screen)) {
        announceWindowChange(screen, null);
        offstage.add(screen);
        announceSubtree(screen);
      }
      layer.remove();
      this.isModal = false;
      updateBackground(this.scope.ownerDocument);
    });
  }

  /** Ends the presentation, and leaves everything as it was found. */
  unmount(): void {
    const { screen, view } = this;
    this.conceal();
    this.phase = 'over';
    if (view) ownSafeAreas.delete(view);
    for (const edge of EDGES) setStyles(screen, { [`--ui-safe-area-${edge}`]: null });
    presentations.splice(presentations.indexOf(this), 1);
    this.lifetime.end();
    this.sheet?.resetSelection();
  }

  /** Puts the screen in the top layer if it is trapped. Returns whether it did so just now. */
  #liftIfNeeded(): boolean {
    const { screen, layer } = this;
    if (this.isLifted || !screen.isConnected || !layer.isConnected || !needsLifting(this))
      return false;
    showOnTop(screen, this.lifetime);
    return (this.isLifted = true);
  }

  #considerReceding(): void {
    const { presenter, under, scope } = this;
    const view = viewOf(presenter);
    if (!this.sheet || !presenter || !view || under?.isLifted || under?.alert) return;
    const [outer, inner] = [this.layer, presenter].map((box) =>
      CGRect.from(box.getBoundingClientRect()),
    );
    const fills =
      outer!.width - inner!.width < 1 &&
      Math.abs(outer!.height - inner!.height) < 1 &&
      Math.abs(outer!.y - inner!.y) < 1;
    this.recedes = under?.sheet ? true : fills && isRenderedIn(presenter, scope);
    if (!this.recedes) return;
    adoptPresentedStyles(presenter);
    this.lifetime.atEnd(() => presenter.removeAttribute('ui-receded'));
    if (!under) this.lifetime.atEnd(() => ownSafeAreas.delete(view));
  }

  /** Fixes the presenter's safe area, which shrinking away from the notch would otherwise change. */
  #pinSafeArea(): void {
    if (this.recedes && !this.under)
      setSafeArea(viewOf(this.presenter), this.window.safeAreaInsets);
  }

  #layOut(): Layout {
    const form = this.style === 'formSheet' ? preferredSizeOf(this.screen) : undefined;
    return layOut(measureContainer(this), this.sheet, form);
  }
}
