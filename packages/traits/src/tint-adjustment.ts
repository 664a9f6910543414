import { coerce, enumType, flatPath, flatSubtree, setStyles } from '@uikit-elements/element';
import {
  UIColor,
  colorType,
  elementOf,
  fromVariants,
  isView,
  noticeEnvironment,
  overrides,
  tintColorOf,
  variants,
  type UIView,
} from '@uikit-elements/view';

/** Whether a view's tint is grey, to show that the view cannot be used for now. */
export type UIViewTintAdjustmentMode = 'automatic' | 'normal' | 'dimmed';

/*
 * What is tinted prefers `--ui-dimmed-tint-color`. A view with a tint of its own has its own grey,
 * whose opacity is a custom property: with nothing dimmed around it, that grey has no value.
 */
const GREY = '--ui-dimmed-tint-color';
const OPACITY = '--ui-tint-dimming';
/** The opacity of UIKit's dimmed tint; unconfirmed. */
const DIMMED_ALPHA = 0.8;

const modes = new WeakMap<Element, UIViewTintAdjustmentMode>();
let behindModal: ReadonlySet<Element> = new Set();

function ownModeOf(element: Element): UIViewTintAdjustmentMode | undefined {
  return modes.get(element) ?? (behindModal.has(element) ? 'dimmed' : undefined);
}

export const isDimmed = (element: Element): boolean =>
  flatPath(element).map(ownModeOf).find(Boolean) === 'dimmed';

/** The grey of a colour's brightness, in light and in dark. */
const greyOf = (color: UIColor, opacity: (alpha: number) => string | number): UIColor =>
  fromVariants(
    color[variants].map((css) => {
      const { white, alpha } = new UIColor(css).getWhite();
      const level = Math.round(white * 255);
      return `rgba(${level}, ${level}, ${level}, ${opacity(alpha)})`;
    }),
  );

function greyStyleOf(element: Element): string {
  const tint = isView(element)
    ? tintColorOf(element)
    : colorType.read(getComputedStyle(element).getPropertyValue('--ui-tint-color') || null, '');
  return greyOf(
    tint ?? UIColor.systemBlue,
    (alpha) => `calc(${alpha} * var(${OPACITY}))`,
  ).toString();
}

const hasOwnTint = (element: Element): boolean =>
  !!(element as Partial<HTMLElement>).style?.getPropertyValue('--ui-tint-color');

/** Brings the styles in subtrees in line with their modes. All is read before any is written. */
function restyle(roots: Element[], inside: Element[]): void {
  const greyed = new Set([...roots, ...inside].filter((each) => hasOwnTint(each) && isView(each)));
  for (const each of [...roots, ...inside]) if (ownModeOf(each) === 'dimmed') greyed.add(each);
  const greys = [...greyed].map((each) => [each as HTMLElement, greyStyleOf(each)] as const);
  for (const root of roots as HTMLElement[]) {
    const reset = ownModeOf(root) ? 'initial' : null;
    setStyles(root, {
      [GREY]: reset,
      [OPACITY]: ownModeOf(root) === 'dimmed' ? DIMMED_ALPHA : reset,
    });
    // The page's own elements are left as they were found.
    if (root.getAttribute('style') === '') root.removeAttribute('style');
  }
  for (const [element, grey] of greys) setStyles(element, { [GREY]: grey });
}

/** Makes a change to the modes of `roots`, and tells the views in them. Nothing is laid out. */
function adjust(roots: Element[], change: () => void): void {
  const inside = roots.flatMap((root) => [...flatSubtree(root)]);
  const views = [...new Set([...roots, ...inside])].filter(isView);
  const listening = views.filter((view) => overrides(view, 'tintColorDidChange'));
  listening.forEach(noticeEnvironment);
  change();
  restyle(roots, inside);
  listening.forEach(noticeEnvironment);
  for (const view of views) if (overrides(view, 'draw')) view.setNeedsDisplay?.();
}

/** Dims the tint in these elements, which lie behind a modal screen, and no longer in others. */
export function dimTintBehindModal(elements: ReadonlySet<Element>): void {
  const changed = [...elements, ...behindModal].filter(
    (element) => elements.has(element) !== behindModal.has(element) && 'style' in element,
  );
  adjust(changed, () => (behindModal = elements));
}

const modeType = /* @__PURE__ */ enumType('automatic', 'normal', 'dimmed');

export function setTintAdjustmentMode(view: UIView, given: UIViewTintAdjustmentMode | null): void {
  const mode = coerce(modeType, given ?? 'automatic', 'UIView.tintAdjustmentMode');
  const element = elementOf(view);
  adjust([element], () =>
    mode === 'automatic' ? modes.delete(element) : modes.set(element, mode),
  );
}

/** A tint as a view shows it: grey while the view is dimmed. */
export const adjustedTint = (view: UIView, color: UIColor): UIColor =>
  isDimmed(elementOf(view)) ? greyOf(color, (alpha) => alpha * DIMMED_ALPHA) : color;

/** Works out the greys in a view anew, after it was given another tint. */
export function updateGreys(view: UIView): void {
  const element = elementOf(view);
  if (!isDimmed(element) && !element.style.getPropertyValue(GREY)) return;
  restyle([element], [...flatSubtree(element)]);
}
