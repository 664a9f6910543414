const buttonNumbers = { left: 0, middle: 1, right: 2 };

/** The code points that the WebDriver specification gives to named keys. */
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

function keyActions(keys) {
  const values = keys.map((key) => keyCodes[key] ?? key);
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
}

function actionsOf({ device, type, after, x, y, button = 'left', deltaX, deltaY }) {
  const actions = after > 0 ? [{ type: 'pause', duration: Math.round(after) }] : [];
  const place = { x: Math.round(x), y: Math.round(y), duration: 0 };
  if (device === 'wheel') actions.push({ type: 'scroll', ...place, deltaX, deltaY });
  else if (type === 'move') actions.push({ type: 'pointerMove', ...place });
  else if (type === 'up') actions.push({ type: 'pointerUp', button: buttonNumbers[button] });
  else if (type === 'down') {
    if (device === 'touch') actions.push({ type: 'pointerMove', ...place });
    actions.push({ type: 'pointerDown', button: buttonNumbers[button] });
  }
  return actions;
}

/** WebKit turns a wheel that it has used before back by its last delta, so each turn has a new one. */
let wheels = 0;

function sourceOf({ device, id }) {
  return device === 'wheel'
    ? { type: 'wheel', id: `${device}${wheels++}` }
    : { type: 'pointer', id: `${device}${id ?? ''}`, parameters: { pointerType: device } };
}

/** Gives Firefox or WebKit input as WebDriver actions, which carry no timestamps. */
export function webdriverDriver({ perform, resize, screenshot }) {
  const sendKeys = (actions) => perform([{ type: 'key', id: 'keyboard', actions }]);
  return {
    async play({ steps }) {
      const runs = steps[0].device === 'wheel' ? steps.map((step) => [step]) : [steps];
      for (const run of runs)
        await perform([{ ...sourceOf(run[0]), actions: run.flatMap(actionsOf) }]);
    },
    press: ({ keys }) => sendKeys(keyActions(keys)),
    type: ({ text }) => sendKeys([...text].flatMap((character) => keyActions([character]))),
    resize,
    screenshot,
  };
}
