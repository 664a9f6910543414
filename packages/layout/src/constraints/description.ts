import { addressOf, isView } from '@uikit-elements/view';
import { viewOf, type NSLayoutItem } from './graph.js';
import type { NSLayoutConstraint } from './ns-layout-constraint.js';

const SIGNS = { lessThanOrEqual: '<=', equal: '==', greaterThanOrEqual: '>=' };

/** A view by its id if it has one, and a guide by its owner and identifier. */
export function nameOf(item: NSLayoutItem): string {
  const byAddress = `${item.constructor.name}:${addressOf(item)}`;
  if (isView(item)) return item.id ? `#${item.id}` : byAddress;
  const owner = viewOf(item);
  return item.identifier ? `${owner ? `${nameOf(owner)}.` : ''}${item.identifier}` : byAddress;
}

export function describeConstraint(constraint: NSLayoutConstraint): string {
  const { identifier, secondItem, multiplier, constant, priority } = constraint;
  const parts = [
    `NSLayoutConstraint:${addressOf(constraint)}`,
    identifier && `'${identifier}'`,
    `${nameOf(constraint.firstItem)}.${constraint.firstAttribute}`,
    SIGNS[constraint.relation],
    secondItem && multiplier !== 1 && `${multiplier} *`,
    secondItem ? `${nameOf(secondItem)}.${constraint.secondAttribute}` : `${constant}`,
    secondItem && constant && `${constant < 0 ? '-' : '+'} ${Math.abs(constant)}`,
    priority < 1000 && `@${priority}`,
  ];
  return `<${parts.filter(Boolean).join(' ')}>`;
}
