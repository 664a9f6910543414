/**
 * After Back, Chromium knows a form by the names of its first inputs, and reads them once: after
 * `DOMContentLoaded`, or as soon as a control in the form is upgraded. A text field that a deferred
 * script upgrades next has no input by then, so nothing in the form would be restored. While this
 * is true, a control therefore stays out of its form for as long as its upgrade takes.
 */
export function isFormRestorePending(): boolean {
  if (document.readyState === 'complete' || !navigator.vendor?.startsWith('Google')) return false;
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !!visit && visit.type !== 'navigate' && !visit.domContentLoadedEventEnd;
}
