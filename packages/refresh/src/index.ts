// What the other packages may use. What users may use is chosen in `entries`.
export { UIRefreshControl } from './ui-refresh-control.js';
