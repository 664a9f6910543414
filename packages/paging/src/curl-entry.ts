// The curl style comes with an entry point of its own, which may load after a pager asks for it.
import { requireEntry, warn } from '@uikit-elements/core';
import type { Curl } from './curl.js';

let loaded: typeof Curl | undefined;
const waiting = new Map<Element, () => void>();

/** The curl, if it has been imported. If not, `retry` is called once it is. */
export function curlFor(pager: Element, retry: () => void): typeof Curl | undefined {
  if (loaded ?? waiting.has(pager)) return loaded;
  waiting.set(pager, retry);
  queueMicrotask(
    () => loaded ?? warn("The page-curl style needs import 'uikit-elements/page-curl'.", pager),
  );
  return undefined;
}

export const standInForPageCurl = (Pager: Parameters<typeof requireEntry>[0]): void =>
  requireEntry(Pager, 'page-curl', 'spineLocation= isDoubleSided=');

export function provideCurl(Class: typeof Curl): void {
  loaded = Class;
  waiting.forEach((retry) => retry());
  waiting.clear();
}
