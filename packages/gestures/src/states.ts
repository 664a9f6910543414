/** Where a recognizer is in its attempt. */
export type UIGestureRecognizerState =
  'possible' | 'began' | 'changed' | 'ended' | 'cancelled' | 'failed';

type Transitions = Partial<Record<string, UIGestureRecognizerState>>;

const UNDER_WAY: Transitions = {
  began: 'changed',
  changed: 'changed',
  ended: 'ended',
  recognized: 'ended',
  cancelled: 'cancelled',
  failed: 'cancelled',
};

/**
 * @internal For each state, where assigning another leads. A state with no row is final: only a
 * reset leaves it.
 */
export const TRANSITIONS: Partial<Record<UIGestureRecognizerState, Transitions>> = {
  possible: {
    ...UNDER_WAY,
    began: 'began',
    changed: 'began',
    cancelled: 'failed',
    failed: 'failed',
  },
  began: UNDER_WAY,
  changed: UNDER_WAY,
};

/** @internal */
export const isUnderWay = ({ state }: { state: UIGestureRecognizerState }): boolean =>
  TRANSITIONS[state] === UNDER_WAY;
