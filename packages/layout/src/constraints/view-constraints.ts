import { coerce, isKindOf, stringType } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { hasFixedSize } from '../view-facts.js';
import { attributeType, axisType, type Axis, type NSLayoutConstraintAxis } from './attributes.js';
import { didChangeConstraints, linkOf, liveLinksThrough } from './graph.js';
import type { NSLayoutConstraint } from './ns-layout-constraint.js';
import { UILayoutPriority, priorityType } from './priority.js';

export interface ForAxis {
  for: NSLayoutConstraintAxis;
}

/** Whether UIKit keeps a control at its own size along an axis. */
const hugsFirmly = (view: UIView, axis: Axis): boolean =>
  hasFixedSize(view) ||
  (axis === 1 && (isKindOf(view, 'UISlider') || isKindOf(view, 'UIPageControl')));

const hugging = new WeakMap<UIView, number[]>();
const resistance = new WeakMap<UIView, number[]>();

/** `derived` is the priority that follows from the view's content, for where none was set. */
export const huggingOf = (view: UIView, axis: Axis, derived?: number): number =>
  hugging.get(view)?.[axis] ??
  derived ??
  UILayoutPriority[hugsFirmly(view, axis) ? 'defaultHigh' : 'defaultLow'];

export const resistanceOf = (view: UIView, axis: Axis, derived?: number): number =>
  resistance.get(view)?.[axis] ?? derived ?? UILayoutPriority.defaultHigh;

export function readAxis(method: string, options: ForAxis): Axis {
  checkLabels(`UIView.${method}`, options, ['for']);
  return coerce(axisType, options?.for, `UIView.${method}: for`) === 'vertical' ? 1 : 0;
}

const prioritySetter = (method: string, store: WeakMap<UIView, number[]>) =>
  function (this: UIView, priority: number, options: ForAxis): void {
    const priorities = store.get(this) ?? [];
    const axis = readAxis(method, options);
    priorities[axis] = coerce(priorityType, priority, `UIView.${method}'s priority`);
    store.set(this, priorities);
    didChangeConstraints.send(this, true);
  };

export const setHugging = prioritySetter('setContentHuggingPriority', hugging);
export const setResistance = prioritySetter('setContentCompressionResistancePriority', resistance);

/** Answers `view.constraint(query)`. */
export function findConstraint(view: UIView, query: object): NSLayoutConstraint | null {
  const call = 'UIView.constraint';
  const given = Object(query) as Record<string, unknown>;
  const constraints = liveLinksThrough(view).map((link) => link.constraint);
  if ('withIdentifier' in given) {
    checkLabels(call, query, ['withIdentifier']);
    const name = coerce(stringType, given.withIdentifier, `${call}: withIdentifier`);
    return constraints.find(({ identifier }) => identifier === name) ?? null;
  }
  checkLabels(call, query, ['for', 'withIdentifier']);
  const attribute = coerce(attributeType, given.for, `${call}: for`);
  const matches = constraints.filter(
    (found) =>
      (found.firstItem === view && found.firstAttribute === attribute) ||
      (found.secondItem === view && found.secondAttribute === attribute),
  );
  // One that pins a subview to this view says more about the subview.
  const placesView = (found: NSLayoutConstraint): boolean => {
    const { ancestor, views } = linkOf(found)!;
    return ancestor !== view || views.length === 1;
  };
  return matches.find(placesView) ?? null;
}
