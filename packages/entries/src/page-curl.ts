import { installPageCurl } from '@uikit-elements/curl';

export * from './page-view-controller.js';

installPageCurl();
