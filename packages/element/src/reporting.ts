/** Tells the developer about something that was ignored or worked around. */
export function warn(message: string, ...subjects: unknown[]): void {
  console.warn(`uikit-elements: ${message}`, ...subjects);
}

/** Surfaces an error as an uncaught one would be, without unwinding the caller. */
export function report(error: unknown): void {
  // happy-dom has no reportError.
  (globalThis.reportError ?? console.error)(error);
}

/** Runs user code. What it throws is reported, so the element that called it keeps working. */
export function guarded<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** Calls an optional method of a delegate, or an override point, as {@link guarded} would. */
export function callSafely<Receiver extends object, Name extends keyof Receiver>(
  receiver: Receiver | null | undefined,
  name: Name,
  ...args: Parameters<Extract<Receiver[Name], AnyFunction>>
): ReturnType<Extract<Receiver[Name], AnyFunction>> | undefined {
  type Method = (...args: unknown[]) => ReturnType<Extract<Receiver[Name], AnyFunction>>;
  return guarded(() => (receiver?.[name] as Method | undefined)?.apply(receiver, args));
}

type AnyFunction = (...args: never[]) => unknown;
