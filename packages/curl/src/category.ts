// Gives pagers the `pageCurl` style.
import { pagerEvents, pagersAwaitingCurl, restart } from '@uikit-elements/paging';
import { Curl } from './curl.js';

import '@uikit-elements/gestures/category';

pagerEvents.needsCurl.subscribe((parts) => {
  parts.surface.curl = new Curl(parts);
});

for (const pager of pagersAwaitingCurl.splice(0)) pager.deref()?.[restart]();
