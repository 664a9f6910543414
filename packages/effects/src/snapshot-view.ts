import { pictureOf, register } from '@uikit-elements/animation';
import { displayNow } from '@uikit-elements/drawing';
import {
  booleanType,
  coerce,
  declareElement,
  insetsType,
  isRendered,
  rectType,
  shadowOf,
} from '@uikit-elements/element';
import { CGRect, UIEdgeInsets, checkLabels } from '@uikit-elements/geometry';
import { UIView, boundsOriginOf, depthFirst, elementOf, pageOf } from '@uikit-elements/view';

/** One of the up to three stretches of a picture along an axis. */
type Span = [start: number, length: number, track: string];

const spansOf = (start: number, length: number, before: number, after: number): Span[] =>
  (
    [
      [start, before, `${before}px`],
      [start + before, length - before - after, '1fr'],
      [start + length - after, after, `${after}px`],
    ] satisfies Span[]
  ).filter(([, size]) => size > 0);

/** The ratio of a cell's side to a length. Not every browser can divide by one, but all have this. */
const ratio = (side: string, length: number): string => `tan(atan2(var(${side}), ${length}px))`;

/** A grid of cells, each with a picture that CSS scales to it, also while the view's size animates. */
class UISnapshotView extends UIView {
  readonly #settlers: (() => void)[] = [];

  static {
    declareElement(this, 'UISnapshotView');
  }

  show(source: HTMLElement, rect: CGRect, { top, left, bottom, right }: UIEdgeInsets): void {
    const columns = spansOf(rect.minX, rect.width, left, right);
    const rows = spansOf(rect.minY, rect.height, top, bottom);
    const tracks = (spans: Span[]): string => spans.map((span) => span[2]).join(' ');
    const grid = document.createElement('div');
    grid.style.cssText = `position:absolute;inset:0;display:grid;direction:ltr;grid:${tracks(rows)}/${tracks(columns)}`;
    // Safari's `atan2` does not resolve container units, but a typed property does.
    const [across, down] = ['width', 'height'].map((side) =>
      register(`--ui-cell-${side}`, '<length>', '0px'),
    ) as [string, string];
    for (const [y, height] of rows) {
      for (const [x, width] of columns) {
        const cell = grid.appendChild(document.createElement('div'));
        cell.style.cssText = 'position:relative;overflow:clip;container-type:size';
        const [picture, settle] = pictureOf(source, 'ui-picture');
        picture.style.cssText +=
          `${across}:100cqw;${down}:100cqh;transform-origin:0 0;` +
          `transform:scale(${ratio(across, width)},${ratio(down, height)}) translate(${-x}px,${-y}px)`;
        cell.append(picture);
        this.#settlers.push(settle);
      }
    }
    shadowOf(this).prepend(grid);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const settle of this.#settlers) settle();
  }
}

export function snapshot(
  call: string,
  view: UIView,
  afterScreenUpdates: unknown,
  part?: CGRect,
  caps = UIEdgeInsets.zero,
): UIView | null {
  if (coerce(booleanType, afterScreenUpdates, `${call}: afterScreenUpdates`)) {
    view.layoutIfNeeded();
    for (const inner of depthFirst(view)) if (inner.window) displayNow(inner);
  }
  const element = elementOf(view);
  if (!isRendered(element)) return null;
  const { minX, minY, width, height } = part ?? view.bounds;
  // A picture starts at its element's corner, which only for the page is that of the content.
  const origin = pageOf(view) ? CGRect.zero : boundsOriginOf(view);
  const result = new UISnapshotView({ frame: [0, 0, width, height] });
  result.show(element, new CGRect(minX - origin.x, minY - origin.y, width, height), caps);
  return result;
}

export function resizableSnapshotView(
  this: UIView,
  options: Parameters<UIView['resizableSnapshotView']>[0],
): UIView | null {
  const call = 'UIView.resizableSnapshotView';
  checkLabels(call, options, ['from', 'afterScreenUpdates', 'withCapInsets']);
  const rect = coerce(rectType, options?.from, `${call}: from`);
  const caps = coerce(insetsType, options.withCapInsets ?? [0, 0, 0, 0], `${call}: withCapInsets`);
  const { top, left, bottom, right } = caps;
  const leavesNoMiddle = (left + right || -1) >= rect.width || (top + bottom || -1) >= rect.height;
  if (Math.min(top, left, bottom, right) < 0 || leavesNoMiddle) {
    throw new RangeError(
      `${call}: the cap insets ${caps.toString()} must be 0 or more, and leave some of ${rect.toString()} to stretch.`,
    );
  }
  return snapshot(call, this, options.afterScreenUpdates ?? false, rect, caps);
}
