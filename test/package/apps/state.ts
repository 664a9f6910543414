import type { UIPageViewControllerDelegate } from 'uikit-elements';

/** What each of the apps shows at first. */
export const initialState = {
  pages: ['a', 'b', 'c'],
  index: 1,
  name: 'Ada',
  password: '',
  note: 'Hello',
  isOn: true,
  volume: 30,
  frame: '10 20 100 50',
  color: 'red' as string | null,
};

export type State = typeof initialState;

/** The test's view of the running app. */
export const app = {
  state: undefined as State | undefined,
  update: undefined as ((changes: Partial<State>) => unknown) | undefined,
  turns: 0,
};

export const delegate: UIPageViewControllerDelegate = {
  didFinishAnimating: () => void app.turns++,
};
