import { UIView } from 'uikit-elements/view';
import { afterFrame } from './timing.js';

const frameAt = (index) => [(index % 100) * 4, Math.floor(index / 100) * 4, 4, 4];

let root;
let ends;

function fill(parent, count) {
  for (let index = 0; index < count; index++) {
    parent.addSubview(new UIView({ frame: frameAt(index) }));
  }
  return parent;
}

export function buildViews(count) {
  root = fill(document.body.appendChild(new UIView({ frame: [0, 0, 400, 400] })), count);
  return afterFrame();
}

export function buildDivs(count) {
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = 'position: relative; width: 400px; height: 400px';
  for (let index = 0; index < count; index++) {
    const [x, y, width, height] = frameAt(index);
    const div = document.createElement('div');
    div.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    parent.append(div);
  }
  return afterFrame();
}

export function clear() {
  document.body.replaceChildren();
  return afterFrame();
}

/** Ends by putting the frames back, so that the next frame has nothing to lay out either. */
export function setAndReadFrames() {
  root.subviews.forEach((view, index) => {
    view.frame = [index, 1, 2, 3];
    if (view.frame.x !== index) throw new Error('A frame did not read back.');
  });
  root.subviews.forEach((view, index) => (view.frame = frameAt(index)));
}

export function readSubviews(times) {
  const { length } = root.subviews;
  for (let count = 0; count < times; count++) {
    if (root.subviews.length !== length) throw new Error('The subviews changed.');
  }
}

/** Two chains ten deep under one root, in a tree padded with leaves to `count` views. */
export function buildTree(count) {
  root = new UIView();
  ends = [0, 1].map(() => {
    let view = root;
    for (let depth = 0; depth < 10; depth++) view = fill(view, count / 20).lastChild;
    return view;
  });
}

export function findSharedAncestor(times) {
  for (let index = 0; index < times; index++) {
    if (ends[0].ancestorShared({ with: ends[1] }) !== root) throw new Error('Wrong ancestor.');
  }
}

export function buildChain(depth) {
  ends = [(root = new UIView({ frame: [0, 0, 10, 10] }))];
  for (let level = 0; level < depth; level++) ends[0] = fill(ends[0], 1).lastChild;
}

export function walkChain(depth) {
  const found = [root.descendants().length, ends[0].ancestors().length];
  ends[0].convert([0, 0], { to: root });
  found.push(root.recursiveDescription().split('\n').length - 1);
  if (found.some((count) => count !== depth)) throw new Error(`Found ${found} of ${depth}.`);
}
