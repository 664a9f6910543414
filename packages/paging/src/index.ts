export type * from './book/members.js';
export type * from './protocols.js';
export * from './ui-page-view-controller.js';
export { standInForPageCurl } from './curl-entry.js';
export { installPageCurl } from './curl.js';
