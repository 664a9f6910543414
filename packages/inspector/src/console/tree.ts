import {
  CALayer,
  UIApplication,
  UIViewController,
  addressOf,
  isView,
  type UIView,
} from '@uikit-elements/view';
import type { ClassOf } from '@uikit-elements/element';
import { describeValue, type CGRect } from '@uikit-elements/geometry';
import { classNameOf, rounded, textOf } from '../views.js';

/** The name of the property or method that holds an item's children, or a function that gives them. */
export type TreeSelector<Item> = string | ((item: Item) => Iterable<unknown> | null | undefined);

/** Items and levels that `tree` prints. A selector that makes new objects may never end. */
const MAX_ITEMS = 100_000;
const MAX_DEPTH = 6_000;
/** Characters of an item's text that its line shows. */
const TEXT_LENGTH = 60;

const selectors = new WeakMap<object, TreeSelector<never>>();
let defaultItem: object | null = null;
/** The views of the tree last printed, by number. Printing a tree must not keep it alive. */
let numbered: (WeakRef<UIView> | null)[] | undefined;

const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;

function checkSelector(call: string, selector: unknown): void {
  if (typeof selector === 'string' || typeof selector === 'function') return;
  throw new TypeError(
    `inspector.${call}: the selector must be a property name or a function, not ${describeValue(selector)}.`,
  );
}

function controllersIn(controller: Record<string, unknown>): unknown[] {
  const { childViewControllers, presentedViewController: presented, parent } = controller;
  // As in UIKit, a child also reports what its parent presents.
  const isOwn = presented && !(isObject(parent) && parent.presentedViewController === presented);
  return [...(childViewControllers as unknown[]), ...(isOwn ? [presented] : [])];
}

function selectorFor(item: object): TreeSelector<never> {
  for (let link: unknown = item; isObject(link); link = Object.getPrototypeOf(link)) {
    const selector = selectors.get(link);
    if (selector !== undefined) return selector;
  }
  if (isView(item)) return 'subviews';
  if (item instanceof UIViewController) return controllersIn;
  return item instanceof CALayer ? 'sublayers' : 'children';
}

function childrenOf(item: unknown, given?: TreeSelector<never>): Iterable<unknown> {
  if (!isObject(item)) return [];
  const selector = given ?? selectorFor(item);
  let children = typeof selector === 'string' ? item[selector] : selector(item as never);
  if (typeof children === 'function') children = children.call(item) as unknown;
  if (children == null) return [];
  if (isObject(children) && Symbol.iterator in children) return children as Iterable<unknown>;
  throw new TypeError(
    `inspector.tree: the children of a ${classNameOf(item)} must be a list, not ${describeValue(children)}. Pass a selector that gives one.`,
  );
}

const decimal = (value: number): string => `${rounded(value)}`.replace(/^-?\d+$/, '$&.0');

const frameText = ({ x, y, width, height }: CGRect): string =>
  `[[${decimal(x)}, ${decimal(y)}], [${decimal(width)}, ${decimal(height)}]]`;

function field(name: string, text: unknown): string {
  if (!text || typeof text !== 'string') return '';
  const shown = text.length > TEXT_LENGTH ? `${text.slice(0, TEXT_LENGTH)}...` : text;
  return `, ${name}: ${JSON.stringify(shown)}`;
}

function lineFor(item: unknown): string {
  if (!isObject(item)) return typeof item === 'string' ? JSON.stringify(item) : String(item);
  const view = item instanceof CALayer ? item.delegate : item;
  const frame = isView(view) ? `: ${frameText(view.frame)}` : '';
  const fields = isView(item)
    ? field('text', textOf(item))
    : field('title', item.title) + field('name', item.name);
  return `${classNameOf(item)}(#${addressOf(item).slice(2)}${frame}${fields})`;
}

interface Entry {
  item: unknown;
  depth: number;
  /** What leads this line, and what leads those of the item's children. */
  lead: string;
  indent: string;
  /** The number of the ancestor that is this same item. */
  cycle?: number;
}

/** The items in pre-order, without recursion. */
function walk(top: unknown, selector?: TreeSelector<never>): Entry[] {
  const entries: Entry[] = [];
  const path: unknown[] = [];
  const numbersOnPath = new Map<unknown, number>();
  const stack: Entry[] = [{ item: top, depth: 0, lead: '. ', indent: '' }];
  for (let entry; (entry = stack.pop());) {
    const { item, depth, indent } = entry;
    while (path.length > depth) numbersOnPath.delete(path.pop());
    entry.cycle = numbersOnPath.get(item);
    entries.push(entry);
    if (entry.cycle !== undefined) continue;
    path.push(item);
    numbersOnPath.set(item, entries.length - 1);
    const children: unknown[] = [];
    for (const child of childrenOf(item, selector)) {
      if (children.push(child) + entries.length + stack.length > MAX_ITEMS || depth >= MAX_DEPTH) {
        throw new RangeError(
          `inspector.tree prints at most ${MAX_ITEMS} items and ${MAX_DEPTH} levels. Pass a part of the tree.`,
        );
      }
    }
    children.reverse().forEach((child, fromLast) => {
      stack.push({
        item: child,
        depth: depth + 1,
        lead: indent + (fromLast ? '+-- ' : '`-- '),
        indent: indent + (fromLast ? '|   ' : '    '),
      });
    });
  }
  return entries;
}

const numberViews = (entries: Entry[]): (WeakRef<UIView> | null)[] =>
  entries.map(({ item }) => (isView(item) ? new WeakRef(item) : null));

const defaultTop = (): object => defaultItem ?? UIApplication.shared.keyWindow;

/** The view with that number in the tree last printed, or else in the default one. */
export function viewNumbered(number: number): UIView {
  const views = numbered ?? numberViews(walk(defaultTop()));
  const view = views[number]?.deref();
  if (view) return view;
  throw new RangeError(
    `inspector.adjust: no view has the number ${number} in the last tree, which runs from 0 to ${views.length - 1}. Call tree() to number the views.`,
  );
}

/** Prints and returns a numbered tree: of views, controllers, layers or anything with children. */
export function tree<Item extends object>(
  item?: Item | null,
  selector?: TreeSelector<Item>,
): string {
  if (item !== undefined && !isObject(item)) {
    throw new TypeError(
      `inspector.tree takes an object, not ${describeValue(item)}. With no argument it prints the window.`,
    );
  }
  if (selector !== undefined) checkSelector('tree', selector);
  const top = item ?? defaultTop();
  if (typeof selector === 'string' && !(selector in top)) {
    throw new TypeError(
      `inspector.tree: a ${classNameOf(top)} has no "${selector}". Name the property that holds its children.`,
    );
  }
  const entries = walk(top, selector);
  const text = entries
    .map(({ item, lead, cycle }, number) => {
      const mark = cycle === undefined ? '' : ` (cycle: see ${cycle})`;
      return `${`${number}`.padStart(3)}: ${lead}${lineFor(item)}${mark}`;
    })
    .join('\n');
  numbered = numberViews(entries);
  console.log(text);
  return text;
}

/** The key window's root view controller. */
export function root(): UIViewController | null {
  return UIApplication.shared.keyWindow.rootViewController;
}

/** Tells `tree` where instances of a class and its subclasses keep their children. */
export function registerTreeSelector<Item>(
  Class: ClassOf<Item>,
  selector: TreeSelector<Item>,
): void {
  if (typeof Class !== 'function' || !isObject(Class.prototype)) {
    throw new TypeError(
      `inspector.registerTreeSelector takes a class first, not ${describeValue(Class)}.`,
    );
  }
  checkSelector('registerTreeSelector', selector);
  selectors.set(Class.prototype, selector);
}

/** Chooses what `tree()` prints with no argument. `null` goes back to the key window. */
export function setDefault(item: object | null): void {
  if (item !== null && !isObject(item)) {
    throw new TypeError(
      `inspector.setDefault takes an object or null, not ${describeValue(item)}.`,
    );
  }
  defaultItem = item;
  numbered = undefined;
}
