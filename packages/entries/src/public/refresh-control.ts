export { UIRefreshControl } from '@uikit-elements/refresh';
