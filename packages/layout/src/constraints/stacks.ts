import { contentPriorities } from '../layout-shared.js';
import type { UIView } from '@uikit-elements/view';
import type { Axis } from './attributes.js';
import { parentOf } from './graph.js';

/*
 * The stack view lies in a package beside this one, and either may be loaded without the other.
 * So they know each other by shape, and by two keys from the core.
 */

export type Priorities = readonly [hugging: number, resistance: number];

/** What layout reads of a stack view. */
export interface Stack extends UIView {
  readonly axis: string;
  readonly alignment: string;
  readonly distribution: string;
  [contentPriorities](length: 'width' | 'height'): Priorities;
}

export const isStack = (view: UIView | null): view is Stack => !!view && contentPriorities in view;

/** The stack that a view is a subview of, if any. */
export function stackAround(view: UIView): Stack | undefined {
  const parent = parentOf(view);
  return isStack(parent) ? parent : undefined;
}

export const axisOfStack = (stack: Stack): Axis => (stack.axis === 'vertical' ? 1 : 0);
