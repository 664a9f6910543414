import { booleanType, objectType, typeWhere, type ValueType } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';

/** A data source, which has to have the methods that give counts and cells. */
export const dataSourceType = (...methods: string[]): ValueType<never> =>
  typeWhere(`an object with the methods ${methods.join(' and ')}, or null`, (value) =>
    methods.every((name) => typeof (Object(value) as Record<string, unknown>)[name] === 'function'),
  );

const didSet = (list: UIView): void => list.setNeedsLayout();

/** The declarations of the two properties by which both lists prefetch. */
export const prefetchProperties = {
  prefetchDataSource: { type: objectType, attribute: false, didSet },
  isPrefetchingEnabled: { type: booleanType, initial: true, didSet },
} as const;
