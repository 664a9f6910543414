import {
  booleanType,
  coerce,
  enumType,
  isKindOf,
  kebabCase,
  objectType,
  sizeType,
  warn,
  type ValueType,
} from '@uikit-elements/element';
import { CGSize } from '@uikit-elements/geometry';
import { UIViewController } from '@uikit-elements/view';
import type { UIViewControllerTransitioningDelegate } from './protocols.js';

/** How a presented controller covers the screen. `automatic` is a page sheet. */
export type UIModalPresentationStyle =
  | 'automatic'
  | 'fullScreen'
  | 'overFullScreen'
  | 'currentContext'
  | 'overCurrentContext'
  | 'pageSheet'
  | 'formSheet'
  | 'custom';

/** How a controller that is not a sheet comes and goes. */
export type UIModalTransitionStyle = 'coverVertical' | 'crossDissolve' | 'flipHorizontal';

export interface Settings {
  modalPresentationStyle: UIModalPresentationStyle;
  modalTransitionStyle: UIModalTransitionStyle;
  isModalInPresentation: boolean;
  definesPresentationContext: boolean;
  transitioningDelegate: UIViewControllerTransitioningDelegate | null;
}

type Specs = { [Name in keyof Settings]: [ValueType<Settings[Name]>, initial: Settings[Name]] };

export const SETTINGS: Specs = {
  modalPresentationStyle: [
    /* @__PURE__ */ enumType(
      'automatic',
      'fullScreen',
      'overFullScreen',
      'currentContext',
      'overCurrentContext',
      'pageSheet',
      'formSheet',
      'custom',
    ),
    'automatic',
  ],
  modalTransitionStyle: [
    /* @__PURE__ */ enumType('coverVertical', 'crossDissolve', 'flipHorizontal'),
    'coverVertical',
  ],
  isModalInPresentation: [booleanType, false],
  definesPresentationContext: [booleanType, false],
  transitioningDelegate: [objectType, null],
};

const assigned = new WeakMap<Element, Partial<Settings>>();
const warned = new WeakMap<Element, string[]>();

/** Reads a property's attribute when it is needed, which serves plain elements too. */
export function readAttribute<Value>(
  screen: Element,
  name: string,
  type: ValueType<Value>,
): Value | undefined {
  const attribute = kebabCase(name).replace(/^is-/, '');
  // On a server, or before the tag is defined, React and Vue write a property as an attribute.
  const text = screen.getAttribute(attribute) ?? screen.getAttribute(name);
  if (text === null) return undefined;
  try {
    return coerce(type, text === attribute ? '' : text, attribute);
  } catch {
    const markup = `<${screen.localName} ${attribute}="${text.slice(0, 80)}">`;
    const said = warned.get(screen) ?? [];
    if (text && !said.includes(markup)) {
      warned.set(screen, [...said, markup]);
      warn(`${markup} is ignored: the value must be ${type.expected}.`, screen);
    }
    return undefined;
  }
}

/** What was assigned, or else what the attribute says. */
const givenSetting = <Name extends keyof Settings>(
  screen: Element,
  name: Name,
): Settings[Name] | undefined =>
  assigned.get(screen)?.[name] ?? readAttribute(screen, name, SETTINGS[name][0]);

/** As in UIKit, an alert has a style of its own, and a stack defines a context. */
function ownDefaults(screen: Element): Partial<Settings> {
  if (isKindOf(screen, 'UIAlertController')) return { modalPresentationStyle: 'custom' };
  return isKindOf(screen, 'UINavigationController') ? { definesPresentationContext: true } : {};
}

/** What was given, or else the default. */
export const settingOf = <Name extends keyof Settings>(
  screen: Element,
  name: Name,
): Settings[Name] => givenSetting(screen, name) ?? ownDefaults(screen)[name] ?? SETTINGS[name][1];

/** Whether the context styles cover a controller. A root stands for its window unless it asks. */
export const isContext = (screen: Element, isRoot: boolean): boolean =>
  !!(isRoot ? givenSetting : settingOf)(screen, 'definesPresentationContext');

export function assignSetting(screen: Element, name: keyof Settings, given: unknown): void {
  const value =
    given == null ? null : coerce<unknown>(SETTINGS[name][0], given, `UIViewController.${name}`);
  assigned.set(screen, { ...assigned.get(screen), [name]: value });
}

function ownSizeOf(screen: Element): CGSize | undefined {
  if (!(screen instanceof UIViewController)) {
    return readAttribute(screen, 'preferredContentSize', sizeType);
  }
  const size = screen.preferredContentSize;
  return size.width || size.height ? size : undefined;
}

/** The size that a form sheet asks for, or as in UIKit the top of its stack; zero for no wish. */
export function preferredSizeOf(screen: Element): CGSize {
  const top = isKindOf(screen, 'UINavigationController') ? screen.topViewController : null;
  return ownSizeOf(screen) ?? (top && ownSizeOf(top)) ?? CGSize.zero;
}

/** Whether a style hides what it covers. */
export const isOpaque = (style: UIModalPresentationStyle): boolean =>
  style === 'fullScreen' || style === 'currentContext';

/** The screen's style, with `automatic` resolved. */
export function styleOf(screen: Element): UIModalPresentationStyle {
  // As in UIKit, an alert takes no other.
  if (isKindOf(screen, 'UIAlertController')) return 'custom';
  const style = settingOf(screen, 'modalPresentationStyle');
  return style === 'automatic' ? 'pageSheet' : style;
}
