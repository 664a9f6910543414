import { appendPart, pixels, setStyles } from '@uikit-elements/element';
import { assignedBoxOf, invalidateLayout } from '@uikit-elements/view';
import { SCALE_STEPS, greatest, overflows, shorten } from './text-fitting.js';
import type { UILabel } from './ui-label.js';

/** CSS can cut only the tail. */
export const isShortenedByScript = (label: UILabel): boolean =>
  /Head|Middle/.test(label.lineBreakMode);

/** Does what CSS cannot: drops the lines that a frame has no room for, shrinks and shortens. */
export function fitLabel(
  label: UILabel,
  box: HTMLElement,
  lines: HTMLElement,
  naturalWidth: () => number,
): void {
  const { numberOfLines: count, minimumScaleFactor: least } = label;
  const frame = assignedBoxOf(label);
  box.querySelector('.shortened')?.remove();
  lines.className = '';
  setStyles(box, {
    '--ui_fit': null,
    '--ui_scale': null,
    '--ui_natural-width': null,
    '--ui_natural-height': null,
  });
  const shrinks = label.adjustsFontSizeToFitWidth && !label.lineBreakMode.endsWith('Wrapping');
  if (!label.isConnected || !(frame ?? (shrinks || isShortenedByScript(label)))) return;
  const computed = getComputedStyle(lines);
  // With `line-height: normal` there is no number to read; 1.2 is what CSS suggests for it.
  const lineHeight = (): number => pixels(computed.lineHeight) || 1.2 * pixels(computed.fontSize);
  const limitLines = (): void => {
    if (!frame || count === 1) return;
    const room = Math.max(1, Math.floor((frame.height + 1) / lineHeight()));
    setStyles(box, { '--ui_fit': Math.min(room, count || room) });
  };
  limitLines();
  // A web font changes the text's width, which need not resize the label.
  const { fonts } = label.ownerDocument;
  if (fonts?.status === 'loading') void fonts.ready.then(() => invalidateLayout(label));
  if (!(shrinks || isShortenedByScript(label)) || !overflows(lines, lineHeight())) return;
  if (shrinks) {
    setStyles(box, {
      '--ui_natural-width': `${naturalWidth()}px`,
      '--ui_natural-height': frame ? null : computed.height,
    });
    const scaleTo = (step: number): boolean => {
      setStyles(box, { '--ui_scale': `${least + ((1 - least) * step) / SCALE_STEPS}em` });
      limitLines();
      return !overflows(lines, lineHeight());
    };
    // The scale is one step less, since overflow is measured in whole pixels but an ellipsis is not.
    if (scaleTo(Math.max(least ? 0 : 1, greatest(SCALE_STEPS, scaleTo) - 1))) return;
  }
  if (!isShortenedByScript(label)) return;
  // This is shown over the real text, which stays for screen readers, search and copying.
  const shortened = appendPart(box, 'div', 'text');
  shortened.className = 'shortened';
  shortened.setAttribute('aria-hidden', 'true');
  lines.className = 'covered';
  shorten(shortened, label.text ?? '', label.lineBreakMode === 'byTruncatingHead', lineHeight());
}
