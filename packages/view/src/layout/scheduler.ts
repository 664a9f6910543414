let isRequested = false;
let pass: () => void;

/** Set by the layout pass, which the modules that ask for one cannot import without a cycle. */
export function setPass(run: () => void): void {
  pass = run;
}

function runRequestedPass(): void {
  isRequested = false;
  pass();
}

/** Asks for one layout pass before the next paint, however often it is called. */
export function requestPass(): void {
  if (isRequested) return;
  isRequested = true;
  // The parser runs microtasks after every element, which would force a layout for each.
  if (document.readyState === 'loading') requestAnimationFrame(runRequestedPass);
  else queueMicrotask(runRequestedPass);
}
