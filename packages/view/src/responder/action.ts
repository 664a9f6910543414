import { coerce, focusedElement, guarded, typeWhere } from '@uikit-elements/element';
import { keyWindow, viewAround } from '../tree/tree.js';
import { commitComposition, responderFor } from './first-responder.js';
import type { UIResponder } from './ui-responder.js';

/** What a control or a gesture recognizer calls. */
export interface TargetAction<Sender> {
  /** The action's `this`. With none, a named action goes up the responder chain. */
  target?: object | null;
  /** A function, or the name of a method. `event` is the DOM event behind it, if there is one. */
  action: string | ((sender: Sender, event: Event | null) => unknown);
}

type Method = (sender: unknown, event: Event | null) => unknown;

function methodOf(receiver: object, action: unknown): Method | undefined {
  const method =
    typeof action === 'string' ? (receiver as Record<string, unknown>)[action] : action;
  return typeof method === 'function' ? (method as Method) : undefined;
}

/** Whether an action sent up the chain may stop here. The DOM's own `remove` and the like never do. */
export function implementsAction(responder: UIResponder, action: unknown): boolean {
  const method = methodOf(responder, action);
  return !!method && method !== Reflect.get(HTMLElement.prototype, action as string, responder);
}

/** A checked copy of a target and action. An error names `call`. */
export function readAction<Sender>(
  call: string,
  given?: Partial<TargetAction<Sender>>,
): TargetAction<Sender> {
  const target = given?.target;
  const type = typeWhere<string>("a function or the name of a target's method", (action) =>
    !target && typeof action === 'string' ? action : methodOf(target!, action),
  );
  return { target, action: coerce(type, given?.action, `${call}: action`) };
}

/** Whether `entry` has the target and action of `pattern`, in which a missing one matches any. */
export const matchesAction = <Sender>(
  entry: TargetAction<Sender>,
  pattern?: Partial<TargetAction<Sender>>,
): boolean =>
  (pattern?.target ?? entry.target) === entry.target &&
  (pattern?.action ?? entry.action) === entry.action;

/** Whether the two would make the same call. */
export const isSameAction = <Sender>(a: TargetAction<Sender>, b: TargetAction<Sender>): boolean =>
  matchesAction(a, b) && matchesAction(b, a);

const isHover = (event: Event | null): boolean =>
  /^pointer(enter|move|leave)/.test(event?.type ?? '') && !(event as PointerEvent).buttons;

/** Calls the action on its target, or on the first responder from `responder` up that has it. */
export function sendAction<Sender>(
  { target, action }: TargetAction<Sender>,
  sender: Sender,
  responder: UIResponder | null,
  event: Event | null,
): void {
  if (!isHover(event)) commitComposition();
  guarded(() => {
    for (; !target && responder; responder = responder.next) {
      const isWilling = typeof action !== 'string' || responder.canPerformAction(action, sender);
      if (isWilling && implementsAction(responder, action)) break;
    }
    const receiver = target ?? responder;
    methodOf(receiver ?? {}, action)?.call(receiver, sender, event);
  });
}

/** Where keys and untargeted actions enter the responder chain. */
export function startOfChain(owner?: Document): UIResponder {
  const focused = focusedElement(owner);
  const around = focused && (responderFor(focused) ?? viewAround(focused));
  return around ?? keyWindow().rootViewController ?? keyWindow();
}

/** Who would perform a named action now. */
export const targetForAction = (
  forAction: string,
  withSender: unknown,
  owner?: Document,
): object | null => guarded(() => startOfChain(owner).target({ forAction, withSender })) ?? null;
