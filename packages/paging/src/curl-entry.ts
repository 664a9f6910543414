// The curl style comes with an entry point of its own, which may load after a pager asks for it.
import { afterEntry, provideEntry, requireEntry, warn } from '@uikit-elements/element';
import type { Curl } from '@uikit-elements/curl';

let loaded: typeof Curl | undefined;
const waiting = new WeakSet<Element>();

/** The curl, if it has been imported. If not, `retry` is called once it is. */
export function curlFor(pager: Element, retry: () => void): typeof Curl | undefined {
  if (loaded ?? waiting.has(pager)) return loaded;
  waiting.add(pager);
  afterEntry('curl', pager, retry);
  queueMicrotask(
    () => loaded ?? warn("The page-curl style needs import 'uikit-elements/page-curl'.", pager),
  );
  return undefined;
}

export const standInForPageCurl = (Pager: Parameters<typeof requireEntry>[0]): void =>
  requireEntry(Pager, 'page-curl', 'spineLocation= isDoubleSided=');

export const provideCurl = (Class: typeof Curl): void =>
  provideEntry('curl', () => (loaded = Class));
