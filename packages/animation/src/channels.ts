import { flatChildren } from '@uikit-elements/element';
import {
  assignedBoxOf,
  borderKind,
  boundsOriginOf,
  boxOf,
  cornerStyle,
  elementOf,
  setBoundsOrigin,
  setBox,
  shadowStyle,
  type Box,
  type UIView,
} from '@uikit-elements/view';
import { compose, decompose, nearestTurn, partsToCSS, type Parts } from './decomposition.js';

/** Numbers, and colours as CSS. */
export type Value = readonly (number | string)[];

/** Something about a view that animates as one, and that one animation replaces in another. */
export interface Channel<Kind extends Value = Value> {
  /** Whether it moves things: measurements must see past it, and reduced motion skips it. */
  isSpatial?: boolean;
  /** Whether it shows a distance from the model, and so follows a change that is not animated. */
  isRelative?: boolean;
  read(view: UIView): Kind;
  write(view: UIView, value: Kind): void;
  /** Gives a way back to the model as it is, where writing its value would not be the same. */
  save?(view: UIView): (() => void) | undefined;
  /**
   * Gives the keyframe for each value; a relative channel is given distances. The result is typed
   * as a method, so that every channel is also a `Channel<Value>`.
   */
  keyframes(view: UIView): { of(value: Kind): Keyframe }['of'];
  /** The value on screen, where only the browser can tell. */
  shown?(view: UIView): Kind;
  /** The form of `value` to go to from `previous`. */
  approach?(value: Kind, previous: Kind): Kind;
  /** Readies the view for an animation, and gives the way to undo that. */
  prepare?(view: UIView): () => void;
  /** The elements to add the effect to, if not the view. */
  targets?(view: UIView): Element[];
}

type Pair = readonly [number, number];

const computed = (view: UIView, name: string): string =>
  getComputedStyle(elementOf(view)).getPropertyValue(name);

/** A view that CSS lays out stays so: there is nothing to write its geometry to. */
function changeBox(view: UIView, change: Partial<Box>): void {
  const box = assignedBoxOf(view);
  if (box) setBox(view, { ...box, ...change, frame: undefined, center: undefined });
}

const saveLayout = (view: UIView): (() => void) | undefined =>
  assignedBoxOf(view) ? undefined : () => (view.frame = null);

export const position: Channel<Pair> = {
  isSpatial: true,
  isRelative: true,
  read(view) {
    const { x, y } = boxOf(view);
    return [x, y];
  },
  write: (view, [x, y]) => changeBox(view, { x, y }),
  save: saveLayout,
  keyframes(view) {
    // An effect that is added to the page's own `translate` would not run on the compositor.
    const own = computed(view, 'translate').replace('none', '');
    const [left = '0px', top = '0px'] = own.match(/calc\(.*?\)|\S+/g) ?? [];
    return ([x, y]) => ({ translate: `calc(${left} + ${x}px) calc(${top} + ${y}px)` });
  },
};

export const size: Channel<Pair> = {
  isSpatial: true,
  read(view) {
    const { width, height } = boxOf(view);
    return [width, height];
  },
  write: (view, [width, height]) =>
    changeBox(view, { width: Math.max(width, 0), height: Math.max(height, 0) }),
  save: saveLayout,
  keyframes: () => (value) => {
    const [width, height] = value.map((length) => `${Math.max(length, 0)}px`);
    // The limits hold a flex or grid item to its size too.
    const limits = { minWidth: width, maxWidth: width, minHeight: height, maxHeight: height };
    return { width, height, ...limits };
  },
};

export const transform: Channel<Parts> = {
  isSpatial: true,
  read: (view) => decompose(view.transform),
  write: (view, parts) => (view.transform = compose(parts)),
  save(view) {
    const saved = view.transform;
    return () => (view.transform = saved);
  },
  approach: nearestTurn,
  keyframes: () => (parts) => ({ transform: partsToCSS(parts) }),
};

/** The outermost boxes inside an element. */
const boxesIn = (element: Element): Element[] =>
  [...flatChildren(element)].flatMap((child) =>
    getComputedStyle(child).display === 'contents' ? boxesIn(child) : child,
  );

/** `bounds.origin`, which is a scroll view's `contentOffset`. */
export const origin: Channel<Pair> = {
  isSpatial: true,
  isRelative: true,
  read(view) {
    const { x, y } = boundsOriginOf(view);
    return [x, y];
  },
  write(view, [x, y]) {
    // Assigning `bounds` would take the view's geometry over from CSS.
    setBoundsOrigin(view, { x, y });
  },
  targets: boxesIn,
  prepare(view) {
    // Firefox's scroll anchoring would follow the shifted content, and change the offset.
    const element = elementOf(view);
    const own = element.style.getPropertyValue('overflow-anchor');
    element.style.setProperty('overflow-anchor', 'none');
    return () => element.style.setProperty('overflow-anchor', own);
  },
  keyframes: () => (value) => ({ translate: `${-value[0]}px ${-value[1]}px` }),
};

/** Saves a property that, until it is assigned, comes from CSS. */
function saveStyled<Owner>(view: UIView, css: string, owner: Owner, name: keyof Owner): () => void {
  const saved = elementOf(view).style.getPropertyValue(css) ? owner[name] : null;
  return () => (owner[name] = saved as never);
}

export const alpha: Channel<readonly [number]> = {
  read: (view) => [view.alpha],
  write: (view, [value]) => (view.alpha = value),
  save: (view) => saveStyled(view, 'opacity', view, 'alpha'),
  keyframes: () => (value) => ({ opacity: value[0] }),
};

export const background: Channel<readonly [string]> = {
  read: (view) => [view.backgroundColor?.toString() ?? 'transparent'],
  write: (view, [color]) => (view.backgroundColor = color),
  save: (view) => saveStyled(view, 'background-color', view, 'backgroundColor'),
  shown: (view) => [computed(view, 'background-color')],
  keyframes: () => (value) => ({ backgroundColor: value[0] }),
};

export const cornerRadius: Channel<readonly [number]> = {
  read: (view) => [view.layer.cornerRadius],
  write: (view, [radius]) => (view.layer.cornerRadius = Math.max(radius, 0)),
  save: (view) => saveStyled(view, 'border-radius', view.layer, 'cornerRadius'),
  keyframes: (view) => (value) => ({
    borderRadius: cornerStyle(view.layer, Math.max(value[0], 0)),
  }),
};

/** Gives a custom property a type, without which it would jump halfway instead of animating. */
export function register(name: string, syntax: string, initialValue: string): string {
  try {
    CSS.registerProperty({ name, syntax, initialValue, inherits: true });
  } catch {
    // It is registered already, by an earlier animation or another copy of the library.
  }
  return name;
}

export const borderWidth: Channel<readonly [number]> = {
  read: (view) => [view.layer.borderWidth],
  write: (view, [width]) => (view.layer.borderWidth = Math.max(width, 0)),
  prepare(view) {
    // A border that shrinks to nothing stays drawn until it has.
    const name = 'ui-layer-border';
    view.setAttribute(name, borderKind(view));
    return () => view.layer.borderWidth || view.removeAttribute(name);
  },
  keyframes() {
    const name = register('--ui-border-width', '<length>', '0px');
    return ([width]) => ({ [name]: `${width}px` });
  },
};

export const borderColor: Channel<readonly [string]> = {
  read: (view) => [view.layer.borderColor.toString()],
  write: (view, [color]) => (view.layer.borderColor = color),
  shown: (view) => [computed(view, '--ui-border-color')],
  keyframes() {
    const name = register('--ui-border-color', '<color>', '#000');
    return ([color]) => ({ [name]: color });
  },
};

type Shadow = readonly [color: string, opacity: number, radius: number, x: number, y: number];

export const shadowProperties = ([color, opacity, radius, width, height]: Shadow): Parameters<
  typeof shadowStyle
>[1] => ({
  shadowColor: color,
  shadowOpacity: opacity,
  shadowRadius: Math.max(radius, 0),
  shadowOffset: { width, height },
});

export const shadow: Channel<Shadow> = {
  read({ layer }) {
    const { width, height } = layer.shadowOffset;
    return [layer.shadowColor.toString(), layer.shadowOpacity, layer.shadowRadius, width, height];
  },
  write: (view, value) => Object.assign(view.layer, shadowProperties(value)),
  keyframes: (view) => (value) => {
    const [name, css] = shadowStyle(view, shadowProperties(value));
    return { [name === 'filter' ? name : 'boxShadow']: css };
  },
};

export const zPosition: Channel<readonly [number]> = {
  read: (view) => [view.layer.zPosition],
  write: (view, [z]) => (view.layer.zPosition = z),
  keyframes: () => (value) => ({ zIndex: Math.sign(value[0]) * Math.ceil(Math.abs(value[0])) }),
};

/** Gives a way back to the channel's model as it is now. */
export function save(view: UIView, channel: Channel, value = channel.read(view)): () => void {
  return channel.save?.(view) ?? (() => channel.write(view, value));
}
