import { UIGestureRecognizer, UIPanGestureRecognizer } from 'uikit-elements/gestures';
import { claimsDrag } from '@uikit-elements/gestures';
import { finger, fixture } from '../../harness/index.js';

export const box = (content = '', style = '') =>
  fixture(`<ui-view style="width: 400px; height: 400px; ${style}">${content}</ui-view>`);

export function nested() {
  const outer = box('<ui-view style="height: 300px"></ui-view>');
  return { outer, inner: outer.subviews[0] };
}

/** Adds a recognizer that keeps what its action saw. Runs of one state count once in `states`. */
export function watch(view, Class = UIPanGestureRecognizer, properties = {}) {
  const seen = { states: [], translations: [], velocity: null, recognizer: null };
  seen.recognizer = new Class({
    action(sender) {
      if (seen.states.at(-1) !== sender.state) seen.states.push(sender.state);
      if (!sender.translation) return;
      const { x, y } = sender.translation({ in: view });
      seen.translations.push([x, y]);
      seen.velocity = sender.velocity({ in: view });
    },
  });
  view.addGestureRecognizer(Object.assign(seen.recognizer, properties));
  return seen;
}

export class SidewaysPan extends UIPanGestureRecognizer {
  [claimsDrag](dx, dy) {
    return Math.abs(dx) > Math.abs(dy);
  }
}

/** Stays undecided until a test assigns its state. */
export class Undecided extends UIGestureRecognizer {}

export class Lift extends UIGestureRecognizer {
  touchesEnded() {
    this.state = 'recognized';
  }
}

export const COMPLETED = ['began', 'changed', 'ended'];
export const CANCELLED = ['began', 'changed', 'cancelled'];
export const ACROSS = { from: [100, 100], by: [100, 0] };

/** A box at the top of a page that is long enough to scroll. */
export function boxInLongPage() {
  const view = box();
  fixture('<div style="height: 3000px"></div>');
  return view;
}

export async function twoFingers(first, second) {
  const fingers = [finger(), finger()];
  await fingers[0].down(first);
  await fingers[1].down(second);
  return fingers;
}

export const SCROLL_DOWN = { from: [200, 350], by: [0, -200], with: 'touch' };
