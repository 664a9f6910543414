import type { AnimationGroup } from './group.js';
import type { Transaction } from './transaction.js';

/** What the code that is running now is inside of. */
export const context: {
  transaction?: Transaction;
  /** The group that is capturing animations. */
  capturingGroup?: AnimationGroup;
  isEnabled: boolean;
} = { isEnabled: true };

export const isInAnimationBlock = (): boolean => !!context.transaction;
