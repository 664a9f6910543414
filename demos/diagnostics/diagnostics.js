const { NotificationCenter } = UIKit;
const { SETTLE_TIME, byId, isInSight, mark } = globalThis.Verdicts;

const scrollView = document.querySelector('ui-scroll-view');
const verdicts = [...document.querySelectorAll('.verdict')];
let keyboard = { frame: null, overlap: 0 };
let restingHeight = innerHeight;
let hasSeenKeyboard = false;
let timer;

function showReadings() {
  const { width, height, offsetTop, scale } = visualViewport;
  const readings = {
    keyboard: Math.round(keyboard.frame?.height ?? 0),
    overlap: keyboard.overlap,
    inset: Math.round(scrollView.adjustedContentInset.bottom),
    visual: `${Math.round(width)} × ${Math.round(height)}`,
    layout: `${innerWidth} × ${innerHeight}`,
    pan: Math.round(offsetTop),
    scale: scale.toFixed(2),
    summary: `${document.querySelectorAll('.verdict.pass').length} of ${verdicts.length}`,
  };
  for (const [id, value] of Object.entries(readings)) byId(id).textContent = value;
}

function judge() {
  const verdict = document.activeElement.closest('.row')?.querySelector('.verdict');
  // A browser that shrinks the layout leaves the library no keyboard to report.
  if (verdict && (keyboard.frame || innerHeight < restingHeight)) {
    hasSeenKeyboard = true;
    mark(verdict, isInSight(verdict.previousElementSibling));
  } else if (verdict) {
    if (!verdict.matches('.pass, .fail')) verdict.textContent = 'No keyboard';
  } else {
    restingHeight = innerHeight;
    const isInset = scrollView.adjustedContentInset.bottom > scrollView.safeAreaInsets.bottom;
    if (hasSeenKeyboard) mark(byId('restored'), !isInset && !visualViewport.offsetTop);
  }
  showReadings();
}

function didChange() {
  requestAnimationFrame(showReadings);
  clearTimeout(timer);
  timer = setTimeout(judge, SETTLE_TIME);
}

addEventListener('keyboardchange', ({ detail }) => (keyboard = detail));
for (const type of ['keyboardchange', 'focusin', 'focusout', 'input'])
  addEventListener(type, didChange);
for (const type of ['resize', 'scroll']) visualViewport.addEventListener(type, didChange);
NotificationCenter.default.addObserver({
  forName: null,
  using({ name }) {
    const [, change] = /^UIKeyboard(\w+(Show|Hide))Notification$/.exec(name) ?? [];
    if (change) byId('notice').textContent = change;
  },
});
document.querySelector('form').addEventListener('submit', (event) => event.preventDefault());
byId('agent').textContent = navigator.userAgent;
showReadings();
