import { css } from '@lit/reactive-element';
import { setStyles } from '@uikit-elements/element';
import {
  EDGES,
  UIView,
  UIViewController,
  afterLayout,
  collapsibleTopInsets,
  barInsets,
  changeEnvironment,
  insetsFrom,
  isView,
  layoutContent,
  lineage,
} from '@uikit-elements/view';
import { UIEdgeInsets } from '@uikit-elements/geometry';
import { ScreenPadding } from './screen-padding.js';
import { restoreScrollPositions, saveScrollPositions } from './scroll-memory.js';
import { Stage } from './stage.js';
import { UITransitionView, framesByView } from './transition/container-view.js';

/** For the shadow root that holds a stage. `--ui_safe-top` and its like are the root's safe area. */
export const stageStyles = css`
  [part~='view'],
  [part~='container'],
  [part~='screen'] {
    display: grid;
    grid-area: 1 / 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    isolation: isolate;
    outline: none;
  }
  [part~='view'] {
    overflow: clip;
    background: var(--ui-screen-color, light-dark(#fff, #000));
  }
  [part~='screen'][hidden] {
    display: none;
  }
  .plain ::slotted(*) {
    box-sizing: border-box;
    overflow: auto;
    margin: 0;
    scroll-padding: var(--ui_scrolled-top) var(--ui-safe-area-right) var(--ui-safe-area-bottom)
      var(--ui-safe-area-left);
  }
  .border-top ::slotted(*) {
    border-top: var(--ui-safe-area-top) solid #0000 !important;
  }
  .border-left ::slotted(*) {
    border-left: var(--ui-safe-area-left) solid #0000 !important;
  }
  .border-bottom ::slotted(*) {
    border-bottom: var(--ui-safe-area-bottom) solid #0000 !important;
  }
  .border-right ::slotted(*) {
    border-right: var(--ui-safe-area-right) solid #0000 !important;
  }
  /* Cheaper than inert, which restyles all that is in the screens. */
  [part~='container'].busy::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 2147483647;
  }
  @media print {
    [part~='view'],
    [part~='container'],
    [part~='screen'] {
      grid-template-rows: minmax(max-content, 1fr);
      overflow: clip visible;
    }
    .plain ::slotted(:not(img, video, canvas, svg, iframe)) {
      min-height: max-content !important;
      max-height: none !important;
      overflow: visible !important;
    }
  }
`;

const sum = (insets: UIEdgeInsets, more?: UIEdgeInsets): UIEdgeInsets =>
  insetsFrom((edge) => insets[edge] + (more?.[edge] ?? 0));

/** The stage of each container's root view. */
const stages = new WeakMap<UIView, ScreenStage>();

/** The stage of a stack or of tabs. It adds their bars to the safe area of each screen. */
export class ScreenStage extends Stage<HTMLElement> {
  readonly containerView = new UITransitionView();
  readonly #root: UIView;
  /** The root's safe area, as it was last written to CSS. */
  #safeArea?: UIEdgeInsets;
  readonly #paddings = new Map<HTMLElement, ScreenPadding>();

  /** Appends the container view to `root`, a view in the shadow root of `host`. */
  constructor(host: UIViewController, root: UIView) {
    super(host);
    this.#root = root;
    stages.set(root, this);
    this.containerView.setAttribute('part', 'container');
    root.append(this.containerView);
    root[layoutContent] = () => {
      this.#takeSafeArea(root.safeAreaInsets);
      for (const padding of this.#paddings.values()) padding.check();
    };
  }

  /** The box around a screen that is on the stage: the thing for a built-in transition to move. */
  frameOf(screen: HTMLElement | null): HTMLElement | undefined {
    return this.frames.get(screen!);
  }

  /** A controller's view, or the view that stands around a plain element while it is on stage. */
  viewOf(screen: HTMLElement): UIView {
    return screen instanceof UIViewController ? screen.view : (this.frameOf(screen) as UIView);
  }

  override release(screen: HTMLElement): void {
    this.hide(screen);
    super.release(screen);
  }

  /** Puts a screen on the stage, over the others or under them. `insets` are those of the bars. */
  show(screen: HTMLElement, options?: { below?: boolean; insets?: UIEdgeInsets }): HTMLElement {
    let frame = this.frameOf(screen);
    if (frame) return frame;
    this.adopt(screen);
    this.#guessSafeArea();
    frame = screen instanceof UIViewController ? document.createElement('div') : new UIView();
    frame.setAttribute('part', 'screen');
    if (isView(frame) && !isView(screen)) this.#pad(screen, frame);
    this.frames.set(screen, frame);
    framesByView.set(this.viewOf(screen), frame);
    if (options?.insets) this.setInsets(screen, options.insets);
    this.willMove(screen, true);
    this.containerView[options?.below ? 'prepend' : 'append'](frame);
    this.assignSlot(frame, screen);
    this.didMove(screen);
    restoreScrollPositions(screen);
    return frame;
  }

  /** Takes a screen off the stage. It stays a child, with its state and scroll positions. */
  hide(screen: HTMLElement): void {
    const frame = this.frameOf(screen);
    if (!frame) return;
    const view = this.viewOf(screen);
    this.willMove(screen, false);
    if (framesByView.get(view) === frame) {
      framesByView.delete(view);
      barInsets.delete(view);
    }
    saveScrollPositions(screen);
    this.frames.delete(screen);
    this.#unpad(screen);
    // Chromium 147 goes on giving a slot that has left the tree as the screen's `assignedSlot`.
    this.assignSlot(frame);
    frame.remove();
    this.didMove(screen);
  }

  /** Adds the container's bars to a staged screen's safe area, in script and in CSS. */
  setInsets(screen: HTMLElement, insets: UIEdgeInsets): void {
    const frame = this.frameOf(screen);
    if (!frame) return;
    const view = this.viewOf(screen);
    if (`${barInsets.get(view)}` === `${insets}`) return;
    for (const edge of EDGES) {
      const outer = `var(--ui_safe-${edge}, 0px)`;
      setStyles(frame, { [`--ui-safe-area-${edge}`]: `calc(${outer} + ${insets[edge]}px)` });
    }
    const scrolledTop = insets.top - (collapsibleTopInsets.get(screen) ?? 0);
    setStyles(frame, { '--ui_scrolled-top': `calc(var(--ui_safe-top, 0px) + ${scrolledTop}px)` });
    const assign = (): unknown => barInsets.set(view, insets);
    if (frame.isConnected) changeEnvironment(view, assign);
    else assign();
  }

  #pad(screen: HTMLElement, frame: UIView): void {
    frame.classList.add('plain');
    const padding = new ScreenPadding(screen, frame, () =>
      sum(this.#safeArea!, barInsets.get(frame)),
    );
    this.#paddings.set(screen, padding);
    afterLayout(() => padding.check());
    if (screen.localName.includes('-'))
      frame[layoutContent] = () => this.#followUpgrade(screen, frame);
  }

  #unpad(screen: HTMLElement): void {
    this.#paddings.get(screen)?.remove();
    this.#paddings.delete(screen);
  }

  /** A view or a controller whose class was defined after it was shown is no plain element. */
  #followUpgrade(screen: HTMLElement, frame: UIView): void {
    if (!this.#paddings.has(screen) || !(isView(screen) || screen instanceof UIViewController))
      return;
    this.#unpad(screen);
    frame.classList.remove('plain', ...EDGES.map((edge) => `border-${edge}`));
    const insets = barInsets.get(frame);
    if (isView(screen) || !insets) return;
    barInsets.delete(frame);
    framesByView.set(this.viewOf(screen), frame);
    this.setInsets(screen, insets);
  }

  #takeSafeArea(insets: UIEdgeInsets): void {
    this.#safeArea = insets;
    for (const edge of EDGES) setStyles(this.#root, { [`--ui_safe-${edge}`]: `${insets[edge]}px` });
  }

  /**
   * A container that is another's screen nearly always fills it. Starting from that safe area
   * spares the browser a new style and layout of all below it, at each level of nesting.
   */
  #guessSafeArea(): void {
    if (this.#safeArea) return;
    let insets = UIEdgeInsets.zero;
    for (const view of lineage(this.#root)) {
      const outer = view !== this.#root && stages.get(view);
      insets = sum(insets, outer ? outer.#safeArea : barInsets.get(view));
      if (outer) break;
    }
    this.#takeSafeArea(insets);
  }
}
