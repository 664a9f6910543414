import { UIElement } from '@uikit-elements/element';
import { UIPageViewController } from '@uikit-elements/paging';
import { descriptorOf, warnOnce } from './tripwires.js';

/** The base names that Swift gives to many of a delegate's methods, each with one name for them here. */
const SENDERS = {
  collectionView: 'cellForItemAt',
  navigationController: 'willShow',
  pageViewController: 'viewControllerAfter',
  tabBarController: 'didSelect',
  tableView: 'cellForRowAt',
  textField: 'shouldChangeCharactersIn',
  textView: 'shouldChangeTextIn',
};

const isMethod = (descriptor?: PropertyDescriptor): boolean =>
  typeof descriptor?.value === 'function';

/** Warns of a subclass's fields that hide a method or a read-only property of the element. */
export function inspectFields(element: Element): void {
  for (const [name, value] of Object.entries(element)) {
    const hidden = descriptorOf(Object.getPrototypeOf(element) as object, name);
    // Lit calls `render` if it is there.
    const isClash =
      isMethod(hidden) || name === 'render'
        ? typeof value !== 'function'
        : hidden?.get && !hidden.set;
    if (!isClash) continue;
    const owner = element.constructor.name;
    warnOnce(`${owner}'s field ${name} hides a member that it inherits. Rename it.`, element);
  }
}

/** Swift pagers commonly keep a `currentIndex` of their own, which here would turn the page. */
export function inspectReassignedField(element: Element, name: string): void {
  if (name !== 'currentIndex' || !(element instanceof UIPageViewController)) return;
  warnOnce(
    `${element.constructor.name}'s field currentIndex is the pager's own: assigning it turns the page. Rename it, or assign the first page's index in awakeFromNib.`,
    element,
  );
}

/** Warns of a subclass's own `update`, which Lit takes for its method of that name. */
export function inspectUpdate(element: UIElement): void {
  // Only Lit's `update` ends an update, and the inspection comes after any that was due.
  if (!element.hasUpdated || !element.isUpdatePending) return;
  if (descriptorOf(element, 'update')?.value === descriptorOf(UIElement.prototype, 'update')?.value)
    return;
  warnOnce(
    `${element.constructor.name}'s update() is called by Lit, with a map of changes. Rename it, or call super.update.`,
    element,
  );
}

/** Warns of a delegate's methods that have kept Swift's base name, and so are never called. */
export function inspectDelegates(element: Element): void {
  const { delegate, dataSource } = element as { delegate?: object; dataSource?: object };
  for (const [name, example] of Object.entries(SENDERS)) {
    if (![delegate, dataSource].some((given) => isMethod(descriptorOf(given ?? null, name))))
      continue;
    warnOnce(
      `A delegate's ${name}() is never called. Name the method for its first label, as in ${example}.`,
      element,
    );
  }
}
