import { booleanType, coerce } from '@uikit-elements/element';
import { isForPresentation, managedScreens, screenTypeFor } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';

/** Checks the labels of a call whose only one is `animated`, and gives its value. */
export function readAnimated(call: string, options: { animated?: boolean } | undefined): boolean {
  checkLabels(call, options, ['animated']);
  return coerce(booleanType, options?.animated ?? false, `${call}: animated`);
}

/** Throws unless `host` can hold all of `screens`. `twice` explains why none may be repeated. */
export function checkScreens(
  call: string,
  host: HTMLElement,
  screens: readonly HTMLElement[],
  twice: string,
): void {
  const refuse = (fault: string): never => {
    throw new TypeError(`${call}: ${fault}.`);
  };
  const seen = new Set<HTMLElement>();
  for (const screen of screens) {
    coerce(screenTypeFor(host), screen, `${call}: a screen`);
    if (seen.has(screen)) refuse(twice);
    if (isForPresentation(screen)) {
      refuse(
        'an alert, or a screen with a modal-presentation-style attribute, shows in no container. Present it, or remove the attribute',
      );
    }
    if ((managedScreens.get(screen) ?? host) !== host) {
      refuse('a screen is in another container. Take it out of that first');
    }
    seen.add(screen);
  }
}
