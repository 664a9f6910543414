import { UIElement, isLibraryClass } from '@uikit-elements/element';
import { pagersAwaitingCurl } from '@uikit-elements/paging';
import { isAbsent, warnOfImport, warnOfMember } from './addition.js';
import { additions, entriesByTag } from './catalog.js';
import { inspectDelegates, inspectFields, inspectUpdate } from './porting-slips.js';
import { inspectAttributeNames, inspectPropertyNames, resembles } from './misspellings.js';
import { warnOnce } from './tripwires.js';

/** These work on any element, so no class declares them. */
const FORM_HELP = ['keyboard-toolbar', 'return-to-next-field', 'tap-to-dismiss'];
const FORM_HELP_ENTRY = 'keyboard-accessories';

function inspectUndefinedTag(element: Element): void {
  const tag = element.localName;
  const entry = entriesByTag.get(tag);
  if (entry) return warnOfImport(`<${tag}>`, entry, element);
  const meant = [...entriesByTag.keys()].find((known) => resembles(tag, known));
  if (meant) warnOnce(`There is no <${tag}>. Did you mean <${meant}>?`, element);
}

function inspectFormHelp(element: Element): void {
  const name = FORM_HELP.find((attribute) => element.hasAttribute(attribute));
  if (
    name &&
    additions.some((addition) => addition.entry === FORM_HELP_ENTRY && isAbsent(addition))
  )
    warnOfImport(`<${element.localName} ${name}>`, FORM_HELP_ENTRY, element);
}

/** The curl's category adds no member, so its absence shows only in a pager that waits for it. */
function inspectPageCurl(element: Element): void {
  if (pagersAwaitingCurl.some((pager) => pager.deref() === element))
    warnOfImport('The pageCurl style', 'page-curl', element);
}

/** The names that the page gave the element, by assigning them or in its subclasses. */
function namesGivenTo(element: UIElement): string[] {
  const names = Object.keys(element);
  let prototype = Object.getPrototypeOf(element) as object;
  while (!isLibraryClass(prototype.constructor)) {
    names.push(...Object.getOwnPropertyNames(prototype));
    prototype = Object.getPrototypeOf(prototype) as object;
  }
  return names;
}

function inspectAdditions(element: UIElement): void {
  const names = namesGivenTo(element);
  for (const addition of additions) {
    if (!(element instanceof addition.Class)) continue;
    for (const name of names) if (addition.members.includes(name)) warnOfMember(addition, name);
    const attribute = addition.attributes.find((name) => element.hasAttribute(name));
    if (attribute && isAbsent(addition))
      warnOfImport(`<${element.localName} ${attribute}>`, addition.entry, element);
  }
}

/** Warns of whatever about an element would do nothing, for want of an import or by a slip. */
export function inspectElement(element: Element): void {
  inspectFormHelp(element);
  if (element instanceof UIElement) {
    inspectAdditions(element);
    inspectPageCurl(element);
    inspectAttributeNames(element);
    inspectPropertyNames(element);
    inspectFields(element);
    inspectUpdate(element);
    inspectDelegates(element);
  } else if (element.localName.startsWith('ui')) {
    const registry = element.ownerDocument.defaultView?.customElements;
    if (registry && !registry.get(element.localName)) inspectUndefinedTag(element);
  }
}
