import { outermostWindow } from './viewport.js';

/**
 * Undoes the pan with which iOS brings a field into view, bars and all. Returns whether there was
 * one. In a page that scrolls, a pan is ordinary scrolling until it is left over from a keyboard.
 */
export function clearPan(isLeftOver: boolean): boolean {
  const [host] = outermostWindow();
  const { visualViewport, document: owner } = host;
  if (!visualViewport?.offsetTop || visualViewport.scale > 1) return false;
  const { scrollHeight, clientHeight } = owner.scrollingElement ?? owner.documentElement;
  const scrolls = scrollHeight > clientHeight + 1;
  if (scrolls && !isLeftOver) return false;
  const top = scrolls ? host.scrollY : 0;
  // A scroll to where the page already is would be ignored.
  for (const step of [top ? -1 : 1, 0]) host.scrollTo({ top: top + step, behavior: 'instant' });
  return true;
}
