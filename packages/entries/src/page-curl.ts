export * from './page-view-controller.js';

import '@uikit-elements/curl/category';
