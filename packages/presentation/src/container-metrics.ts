import { focusedElement, isRenderedIn, kebabCase, pixels } from '@uikit-elements/element';
import { elementOf } from '@uikit-elements/view';
import type { ContainerMetrics } from './layout.js';
import type { Presentation } from './presentation.js';
import { viewOf } from './registry.js';
import { hasBox } from './stacking.js';
import { SHEET_PROPERTIES } from './ui-sheet-presentation-controller.js';

/* Measures what a presentation has to fit into, and notices when it must be laid out again. */

export function measureContainer(presentation: Presentation): ContainerMetrics {
  const { scope, window, presenter, layer } = presentation;
  const box = presentation.coversPage ? layer : scope;
  const element = elementOf(window);
  const isContext = scope !== element;
  let keyboard = pixels(getComputedStyle(element).getPropertyValue('--ui-keyboard-overlap'));
  if (!isRenderedIn(focusedElement(scope.ownerDocument), presentation.screen)) keyboard = 0;
  if (keyboard && isContext) {
    const floor = element === window ? element.getBoundingClientRect().bottom : innerHeight;
    keyboard = Math.max(keyboard - floor + scope.getBoundingClientRect().bottom, 0);
  }
  const { safeAreaInsets: safeArea, traitCollection: traits } =
    (isContext && viewOf(presenter)) || window;
  return { width: box.clientWidth, height: box.clientHeight, safeArea, keyboard, traits };
}

function hasContainerChanged(presentation: Presentation): boolean {
  const [now, then] = [measureContainer(presentation), presentation.layout.container];
  return (
    now.width !== then.width ||
    now.height !== then.height ||
    `${now.safeArea}` !== `${then.safeArea}`
  );
}

/** Keeps the layout current. `didLoseScreen` is called if the page hides the screen. */
export function watchContainer(presentation: Presentation, didLoseScreen: () => void): void {
  const { screen, layer, scope, window, sheet, lifetime } = presentation;
  const { signal } = lifetime;
  const update = (): void => presentation.update();
  const check = (): void => {
    // The update waits for a frame, since it resizes what is being observed.
    requestAnimationFrame(() => {
      if (signal.aborted) return;
      // A screen that is hidden with all that it covers, as in a hidden tab, stays presented.
      if (!hasBox(screen) && (hasBox(layer) || hasBox(scope))) didLoseScreen();
      else if (hasContainerChanged(presentation)) update();
    });
  };
  const sizes = new ResizeObserver(check);
  layer.onSafeAreaChange = check;
  for (const box of [layer, screen, scope]) sizes.observe(box);
  const attributes = new MutationObserver(() =>
    sheet?.animateChanges(() => sheet.readAttributes()),
  );
  const names = [...Object.keys(SHEET_PROPERTIES), 'preferredContentSize', 'grabberLabel'];
  attributes.observe(screen, { attributeFilter: names.map(kebabCase) });
  lifetime.atEnd(() => [sizes, attributes].forEach((each) => each.disconnect()));
  elementOf(window).addEventListener('keyboardchange', update, { signal });
  if (presentation.style === 'formSheet') {
    // A form sheet takes the size that the screen on top of its stack asks for.
    const follow = ({ target }: Event): unknown => target === screen || presentation.update(true);
    screen.addEventListener('viewdidappear', follow, { signal, capture: true });
  }
  if (presentation.coversPage || !presentation.isInTopLayer) return;
  // What is in the top layer does not move with its window.
  const owner = scope.ownerDocument;
  const didScroll = ({ target }: Event): unknown => (target as Node).contains(scope) && update();
  owner.defaultView!.addEventListener('resize', update, { signal });
  owner.addEventListener('scroll', didScroll, { signal, capture: true });
}
