// What both pages of the diagnostics judge with.
'use strict';
{
  /** Milliseconds of quiet before a verdict: longer than a keyboard's animation and the reveal. */
  const SETTLE_TIME = 900;

  const byId = (id) => document.getElementById(id);

  function mark(cell, passes) {
    cell.textContent = passes ? 'Pass' : 'Fail';
    cell.classList.toggle('pass', passes);
    cell.classList.toggle('fail', !passes);
  }

  /** Judged from the browser's own readings, so that a wrong keyboard frame cannot pass itself. */
  function isInSight(field) {
    // In WebKit a pan moves client rects, and elsewhere it does not.
    const top = visualViewport.offsetTop + byId('origin').getBoundingClientRect().top;
    const overlaid = navigator.virtualKeyboard?.boundingRect.height ?? 0;
    const box = field.getBoundingClientRect();
    const x = box.x + box.width / 2;
    return (
      box.top >= top - 1 &&
      box.bottom <= top + visualViewport.height - overlaid + 1 &&
      [box.top + 2, box.bottom - 2].every((y) => field.contains(document.elementFromPoint(x, y)))
    );
  }

  globalThis.Verdicts = { SETTLE_TIME, byId, isInSight, mark };
}
