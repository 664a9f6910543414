import { expect } from 'chai';
import { UIView } from 'uikit-elements/full-view';
import { fixture } from '../../harness/index.js';

export const framed = (...frame) => new UIView({ frame });
export const numbers = ({ x, y, width, height }) =>
  width === undefined ? [x, y] : [x, y, width, height];
export const edges = ({ top, left, bottom, right }) => [top, left, bottom, right];
export const ids = (views) => [...views].map((view) => view.id).join('');
export const onScreen = (element) => numbers(element.getBoundingClientRect());

/** Puts markup in the page, and returns its elements by id. */
export function scene(markup) {
  const elements = fixture(markup).parentElement.querySelectorAll('[id]');
  return Object.fromEntries([...elements].map((element) => [element.id, element]));
}

/** One detached view for each letter, with the letter as its id. */
export const lettered = (letters, Class = UIView) =>
  [...letters].map((id) => Object.assign(new Class(), { id }));

export function expectNear(rect, expected, tolerance = 0.05) {
  const actual = numbers(rect);
  expect(actual).to.have.length(expected.length);
  actual.forEach((value, index) =>
    expect(value, `${actual} against ${expected}`).to.be.closeTo(expected[index], tolerance),
  );
}
