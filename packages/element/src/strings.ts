import { checkLabels } from '@uikit-elements/geometry';
import { setAttribute } from './dom/style.js';
import { guarded } from './reporting.js';

/** Text in which `{name}` stands for a value, or a function of the values. */
type Template<Values> = string | ((values: Values) => string);

/** The keys of the strings that take no values. A system item's key is its name. */
const WORDS = [
  'action',
  'add',
  'back',
  'bookmarks',
  'camera',
  'cancel',
  'carousel',
  'checked',
  'clearText',
  'close',
  'compose',
  'copy',
  'cut',
  'delete',
  'done',
  'edit',
  'fastForward',
  'inProgress',
  'insert',
  'moreInfo',
  'nextField',
  'organize',
  'page',
  'pages',
  'paste',
  'pause',
  'play',
  'previousField',
  'redo',
  'refresh',
  'reorder',
  'reply',
  'rewind',
  'save',
  'search',
  'select',
  'selectAll',
  'selectRow',
  'sheetHeight',
  'slide',
  'stop',
  'trash',
  'undo',
] as const;

/** The words that the library itself shows or speaks. */
export interface LocalizedStrings extends Record<(typeof WORDS)[number], string> {
  /** The name of a back button that shows a title: "Back to {title}". */
  backTo: Template<{ title: string }>;
  /** A page's place, from 1: "{page} of {count}". */
  pageOfCount: Template<{ page: number; count: number }>;
  /** How much of its full height a sheet has: "{percent}%". */
  percent: Template<{ percent: number }>;
}

type Values = Record<string, string | number>;

/** How many owners are added between two sweeps for collected ones. Chosen to make sweeps rare. */
const SWEEP_INTERVAL = 512;

let translations: Partial<Record<string, Template<never>>> = {};
/** Held weakly, so that a change of language reaches detached elements and keeps none alive. */
let owners: WeakRef<object>[] = [];
let ownerCount = 0;
const redraws = new WeakMap<object, () => void>();

/** A built-in string in the page's language. Callers pass the English, so bundlers drop it with them. */
export function localized(key: keyof LocalizedStrings, english: string, values?: Values): string {
  const text = translations[key];
  const made = typeof text === 'function' && guarded(() => text(values as never));
  return (
    made ||
    (typeof text === 'string' ? text : english).replace(
      /{(\w+)}/g,
      (all, name: string) => `${values?.[name] ?? all}`,
    )
  );
}

/** Has `redraw` called whenever the strings change, for as long as `owner` lives. */
export function followStrings(owner: object, redraw: () => void): void {
  if (!redraws.has(owner)) {
    if (!(++ownerCount % SWEEP_INTERVAL)) owners = owners.filter((each) => each.deref());
    owners.push(new WeakRef(owner));
  }
  redraws.set(owner, redraw);
}

/** Keeps an attribute, by default the element's accessible name, at a built-in string. */
export function localize(
  element: Element,
  key: keyof LocalizedStrings,
  english: string,
  attribute = 'aria-label',
): void {
  const draw = (): void => setAttribute(element, attribute, localized(key, english));
  followStrings(element, draw);
  draw();
}

/**
 * Translates the built-in strings, in elements that exist already too. Each call replaces the
 * last, and a string that is left out is in English.
 */
export function setLocalizedStrings(strings: Partial<LocalizedStrings>): void {
  const call = 'setLocalizedStrings';
  checkLabels(call, strings ?? null, [...WORDS, 'backTo', 'pageOfCount', 'percent']);
  for (const [key, text] of Object.entries(strings)) {
    if (text != null && typeof text !== 'string' && typeof text !== 'function') {
      throw new TypeError(`${call}: ${key} must be a string, or a function that returns one.`);
    }
  }
  translations = { ...strings };
  for (const owner of [...owners]) redraws.get(owner.deref()!)?.();
}
