import { isElement } from './dom/flat-tree.js';
import { didAddRoot } from './dom/roots.js';
import { guarded, warn } from './reporting.js';

/** Carries out a command. `target` is the element that `commandfor` names; null without one. */
type Command = (source: HTMLElement, target: HTMLElement | null) => unknown;

const commands = new Map<string, Command>();

/** HTML keeps names without two leading dashes for itself, so both spellings are taken. */
const commandOf = (element: Element): Command | undefined =>
  commands.get(element.getAttribute('command')?.trim().toLowerCase().replace(/^--/, '') ?? '');

/** Runs the command that an element's `command` and `commandfor` attributes give, if any. */
function performCommand(source: HTMLElement): void {
  const command = commandOf(source);
  if (!command) return;
  const id = source.getAttribute('commandfor');
  const root = source.getRootNode() as Partial<Document>;
  const target = id ? (root.getElementById?.(id) ?? source.ownerDocument.getElementById(id)) : null;
  if (id && !target) warn(`commandfor="${id}" is ignored: no element has that id.`, source);
  else guarded(() => command(source, target));
}

/** The clicks that have run a command. A closed shadow root and its document may both get one. */
const handled = new WeakSet<Event>();

function onClick(event: MouseEvent): void {
  if (event.defaultPrevented || handled.has(event)) return;
  const source = event
    .composedPath()
    .find((node): node is HTMLElement => isElement(node) && !!commandOf(node));
  if (!source || source.matches(':disabled, [disabled], [aria-disabled=true]')) return;
  const isLink = source.matches('a[href]');
  // A link opened in another tab is the browser's business.
  if (isLink && (event.metaKey || event.ctrlKey || event.shiftKey)) return;
  if (isLink) event.preventDefault();
  handled.add(event);
  performCommand(source);
}

const listen = (root?: EventTarget): void =>
  root?.addEventListener('click', onClick as EventListener);

didAddRoot.subscribe(listen);

/** Has a click on any element with `command="<name>"` run `command`. */
export function defineCommand(name: string, command: Command): void {
  commands.set(name, command);
  listen(globalThis.document);
}
