/** What went wrong outside any assertion. Unless a test expects it, it fails that test. */
const unexpected: string[] = [];
let expectedWarnings: string[] | undefined;
let expectedErrors: unknown[] | undefined;

function noteUncaught(event: ErrorEvent | PromiseRejectionEvent) {
  const error: unknown = 'reason' in event ? event.reason : (event.error ?? event.message);
  // Mocha would end the test at once and leave the rest of its body running into the next one.
  event.stopImmediatePropagation();
  event.preventDefault();
  if (expectedErrors) expectedErrors.push(error);
  else {
    const stack =
      error instanceof Error ? `\n${error.stack?.replace(`${String(error)}\n`, '')}` : '';
    unexpected.push(`Uncaught ${String(error)}${stack}`);
  }
}

export function watchForProblems() {
  for (const level of ['warn', 'error'] as const) {
    console[level] = (...parts: unknown[]) => {
      const message = parts.map(String).join(' ');
      if (expectedWarnings) expectedWarnings.push(message);
      else unexpected.push(`Unexpected console.${level}: ${message}`);
    };
  }
  // The test page calls this from listeners that come before the runner's own.
  Object.assign(window, { noteUncaught });
}

/** Returns the unexpected problems since the last call. */
export function takeProblems() {
  expectedWarnings = expectedErrors = undefined;
  return unexpected.splice(0);
}

/** Calls `finish` after `action`: at once if that is synchronous, else when its promise settles. */
function around<R, T>(action: () => R, finish: () => T) {
  let result;
  try {
    result = action();
  } catch (error) {
    finish();
    throw error;
  }
  return (
    result instanceof Promise ? result.finally(finish).then(finish) : finish()
  ) as R extends Promise<unknown> ? Promise<T> : T;
}

/** What `action` passed to `console.warn` and `console.error`. Await it if `action` is async. */
export function warningsOf<R>(action: () => R) {
  const outer = expectedWarnings;
  const warnings: string[] = (expectedWarnings = []);
  return around(action, () => {
    expectedWarnings = outer;
    return warnings;
  });
}

/** The errors reported or left uncaught during `action`. Await it if `action` is async. */
export function errorsOf<R>(action: () => R) {
  const outer = expectedErrors;
  const errors: Error[] = (expectedErrors = []);
  return around(action, () => {
    expectedErrors = outer;
    return errors;
  });
}
