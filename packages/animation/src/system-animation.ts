import { coerce, enumType, typeWhere } from '@uikit-elements/element';
import { isView, type UIView } from '@uikit-elements/view';
import { alpha, save, transform } from './channels.js';
import { readBlock, readRequest, type Labels } from './options.js';
import { transact, withoutAnimation } from './transaction.js';

/** An animation that the system defines. */
export type UIViewSystemAnimation = 'delete';

export interface PerformLabels extends Labels {
  on: readonly UIView[];
  /** Other changes, animated alongside. */
  animations?: (() => void) | null;
}

/** Seconds, and the scale to which a view shrinks as it fades; chosen to look like UIKit's. */
const DURATION = 0.35;
const FINAL_SCALE = 0.1;

const viewsType = /* @__PURE__ */ typeWhere<readonly UIView[]>(
  'an array of views',
  (value) => Array.isArray(value) && value.every(isView),
);

export function perform(animation: UIViewSystemAnimation, labels: PerformLabels): Promise<boolean> {
  const call = 'UIView.perform';
  coerce(enumType('delete'), animation, `${call}'s animation`);
  const request = readRequest(call, labels, ['on', 'animations'], undefined, DURATION);
  const views = [...new Set(coerce(viewsType, labels.on, `${call}: on`))];
  const alongside = labels.animations == null ? null : readBlock(call, labels.animations);
  const restorers = views.flatMap((view) => [save(view, alpha), save(view, transform)]);
  const completion = (finished: boolean): void => {
    for (const view of views) view.removeFromSuperview();
    withoutAnimation(() => restorers.forEach((restore) => restore()));
    request.completion?.(finished);
  };
  return transact({ ...request, completion }, () => {
    for (const view of views) {
      view.alpha = 0;
      view.transform = view.transform.scaledBy({ x: FINAL_SCALE, y: FINAL_SCALE });
    }
    alongside?.();
  });
}
