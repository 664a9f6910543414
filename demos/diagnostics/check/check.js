const { UITapGestureRecognizer } = UIKit;
const { SETTLE_TIME, byId, isInSight, mark } = globalThis.Verdicts;

const steps = [...document.querySelectorAll('section')];
const find = (id, selector) => byId(id).querySelector(selector);
const onTap = (button, action, event = 'touchUpInside') => button.addTarget({ action, for: event });
/** By step, what it saw. */
const findings = new Map();
let didCompose = false;

function writeReport() {
  const lines = steps.map((step) => {
    const verdict = step.querySelector('.verdict').textContent;
    return [`${verdict}: ${step.dataset.name}`, findings.get(step.id)].filter(Boolean).join('; ');
  });
  const summary = `${document.querySelectorAll('.pass').length} of ${steps.length} passed`;
  byId('summary').textContent = summary;
  byId('report').value = [
    `uikit-elements: ${summary}`,
    ...lines,
    `The keyboard composed words: ${didCompose ? 'yes' : 'no'}`,
    `Window: ${innerWidth} × ${innerHeight} at ${devicePixelRatio}x`,
    navigator.userAgent,
  ].join('\n');
}

function record(id, passes, finding) {
  mark(find(id, '.verdict'), passes);
  findings.set(id, finding);
  writeReport();
}

/** Returns a function that has `judge` run once it has not been called for a while. */
function onceSettled(judge) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(judge, SETTLE_TIME);
  };
}

/** Returns a function that notes an action, and passes the step if only the `expected` one came. */
function expectOnly(id, expected, reset) {
  const heard = [];
  const judge = onceSettled(() => {
    record(id, `${heard}` === expected, `heard ${heard.splice(0).join(', ')}`);
    reset?.();
  });
  return (action) => {
    heard.push(action);
    judge();
  };
}

// Taps
{
  const [first, second] = byId('once').querySelectorAll('ui-button');
  const swap = () => ([first.hidden, second.hidden] = [second.hidden, first.hidden]);
  const hear = expectOnly('once', 'Delete', swap);
  onTap(first, () => {
    swap();
    hear('Delete');
  });
  onTap(second, () => hear('Really Delete'));
}
{
  const hear = expectOnly('double', 'double tap');
  const recognizer = new UITapGestureRecognizer({ action: () => hear('double tap') });
  recognizer.numberOfTapsRequired = 2;
  find('double', 'ui-view').addGestureRecognizer(recognizer);
  onTap(find('double', 'ui-button'), () => hear('Buy'), 'primaryActionTriggered');
}
{
  const field = find('focus', 'ui-text-field');
  const judge = onceSettled(() => record('focus', field.isEditing));
  const action = () => {
    field.becomeFirstResponder();
    judge();
  };
  find('focus', 'ui-view').addGestureRecognizer(new UITapGestureRecognizer({ action }));
}

// Typing
find('limit', 'ui-text-field').delegate = {
  shouldChangeCharactersIn: (field, range, text) =>
    field.text.length - range.length + text.length <= 10,
  textFieldShouldReturn(field) {
    record('limit', field.text.toLowerCase() === 'christophe', `read "${field.text}"`);
    field.resignFirstResponder();
    return false;
  },
  textFieldDidEndEditing(field) {
    // Android's action key can move the focus on without a word to the delegate.
    if (field.text && !findings.has('limit')) record('limit', false, 'ended with no Return');
  },
};
{
  const field = find('suggest', 'ui-text-field');
  const judge = onceSettled(() =>
    record('suggest', field.text === 'London', `read "${field.text}"`),
  );
  onTap(find('suggest', 'ui-button'), () => {
    field.text = 'London';
    judge();
  });
}
{
  const field = find('refuse', 'ui-text-field');
  field.delegate = { shouldChangeCharactersIn: (_field, _range, text) => /^\d*$/.test(text) };
  onTap(find('refuse', 'ui-button'), () => {
    record('refuse', /^\d*$/.test(field.text), `read "${field.text}"`);
    field.resignFirstResponder();
  });
}
addEventListener('compositionstart', () => (didCompose = true));

// Sheets
onTap(find('modal', 'ui-button'), async () => {
  document.activeElement.blur();
  const places = () =>
    [document.querySelector('header'), byId('modal')].map((box) => box.getBoundingClientRect().y);
  const before = places();
  let furthest = 0;
  const measure = () => {
    furthest = Math.max(furthest, ...places().map((y, index) => Math.abs(y - before[index])));
  };
  addEventListener('scroll', measure);
  await byId('presenter').present(byId('sheet'), { animated: true });

  // As a toast or a dropdown of another library would be added.
  const note = Object.assign(document.createElement('button'), {
    className: 'note',
    textContent: 'Tap this note to close the sheet',
  });
  document.body.append(note);
  // A note that is buried could never be tapped.
  const { x, y } = note.getBoundingClientRect();
  const isOnTop = document.elementFromPoint(x + 20, y + 20) === note;
  if (isOnTop) await new Promise((resolve) => note.addEventListener('click', resolve));
  measure();
  note.remove();
  await byId('sheet').dismiss({ animated: true });
  measure();
  removeEventListener('scroll', measure);
  record(
    'modal',
    isOnTop && furthest < 1,
    `the page moved ${Math.round(furthest)} px${isOnTop ? '' : ', the note was buried'}`,
  );
});

// Keyboard
onTap(find('reveal', 'ui-button'), () => {
  document.activeElement.blur();
  byId('reveal').scrollIntoView({ block: 'end' });
});
{
  let restingHeight = innerHeight;
  const judge = onceSettled(() => {
    const step = document.activeElement.closest('#reveal, #caret');
    const field = step?.querySelector('ui-text-field, ui-text-view');
    if (!document.activeElement.matches(':read-write')) restingHeight = innerHeight;
    if (!field?.isFirstResponder) return;
    const keyboard = Math.round(Math.max(innerHeight, restingHeight) - visualViewport.height);
    if (keyboard > 0) return record(step.id, isInSight(field), `keyboard ${keyboard} px`);
    step.querySelector('.verdict').textContent = 'No keyboard';
    writeReport();
  });
  for (const type of ['focusin', 'focusout', 'input', 'scroll']) addEventListener(type, judge);
  for (const type of ['resize', 'scroll']) visualViewport.addEventListener(type, judge);
}

byId('copy').addEventListener('click', ({ target }) => {
  writeReport();
  byId('report').select();
  // The Clipboard API is missing from a page that is served to a phone over plain HTTP.
  target.textContent = document.execCommand('copy') ? 'Copied' : 'Copy the Selected Text';
});
writeReport();
