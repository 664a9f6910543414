import { fixture } from '../../harness/index.js';

/** Adds the markup to the page, and returns its elements by id. */
export function scene(html) {
  const root = fixture(`<div>${html}</div>`);
  return Object.fromEntries([...root.querySelectorAll('[id]')].map((each) => [each.id, each]));
}

/** The view under test: a square of 100 in the flow of the page. */
export const view = (style = '') =>
  `<ui-view id="view" style="width: 100px; height: 100px; ${style}"></ui-view>`;

/** An opaque square of 100 at the corner of its containing block. */
export const cover = (style = '', content = '') =>
  `<div id="culprit" style="position: absolute; left: 0; top: 0; width: 100px; height: 100px; background: red; ${style}">${content}</div>`;

export const box = (style, content) => `<div id="culprit" style="${style}">${content}</div>`;
export const wrap = (style, content) => `<div style="${style}">${content}</div>`;
