import { installPageCurl } from '@uikit-elements/paging';

export * from './page-view-controller.js';

installPageCurl();
