/** Logs a control's events by name, leaving out a repeat of the last. */
export function logControlEvents(control, ...events) {
  const log = [];
  for (const event of events) {
    control.addTarget({
      action: () => (log.at(-1) === event && /Drag/.test(event) ? 0 : log.push(event)),
      for: event,
    });
  }
  return log;
}

/** Logs the DOM events that bubble out of an element. */
export function logDomEvents(element, ...types) {
  const log = [];
  for (const type of types) element.parentNode.addEventListener(type, () => log.push(type));
  return log;
}

export const entriesOf = (form) => [...new FormData(form)].map((entry) => entry.join('='));

export const partOf = (control, name) => control.shadowRoot.querySelector(`[part~=${name}]`);

/** How far a part's centre is from the control's left edge. */
export function centreOf(control, name) {
  const { x, width } = partOf(control, name).getBoundingClientRect();
  return x + width / 2 - control.getBoundingClientRect().x;
}
