export { UIRefreshControl } from '@uikit-elements/scroll';
