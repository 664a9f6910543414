// What the other packages may use. What users may use is chosen in `entries`.
export { aliasProperty, defineAlias, reflectAttributes } from './aliases.js';
export { defineCommand } from './commands.js';
export { declareElement, extend } from './declare.js';
export { adoptLightStyles, adoptShadowStyles, lowestLayer } from './default-styles.js';
export { watchCloseRequests } from './dom/close-requests.js';
export { emit } from './dom/events.js';
export * from './dom/flat-tree.js';
export { isFocusedInPlace, moveFocus } from './dom/focus.js';
export { isParsed, whenParsed } from './dom/parsing.js';
export { closedRoots, didAddRoot } from './dom/roots.js';
export * from './dom/screen-box.js';
export {
  POINTER_EVENTS,
  isRightToLeft,
  keepStylesAt,
  pixels,
  prefersReducedMotion,
  restoreStyles,
  setAttribute,
  setStyles,
  unwatchedStyle,
} from './dom/style.js';
export { memoize } from './memoize.js';
export { NotificationCenter, type NSNotification } from './notification-center.js';
export { OwnAttributes, type Attributes } from './own-attributes.js';
export {
  declarationOf,
  defineProperties,
  reserveAttributes,
  type PropertySpec,
  type PropertySpecs,
} from './properties.js';
export { react } from './reactions.js';
export {
  NSClassFromString,
  NSStringFromClass,
  defineElements,
  isKindOf,
  isLibraryClass,
  kebabCase,
  type ClassOf,
  type LibraryClasses,
} from './registry.js';
export { Emitter } from './emitter.js';
export { guarded, report, callSafely, warn } from './reporting.js';
export { appendPart, attachStyledShadow, shadowOf, stylesOf } from './shadow.js';
export * from './strings.js';
export { UIElement, didRelocate, libraryClassOf } from './ui-element.js';
export * from './value-types.js';
export { sparesMarkup } from './written-parts.js';
export {
  reassignShadowedProperties,
  willAddMembers,
  willReassignField,
} from './shadowed-properties.js';
