import 'uikit-elements';

const pager = document.createElement('ui-page-view-controller');
pager.addEventListener('pagechange', (event) => event.detail.index.toFixed());
pager.addEventListener('pagescroll', (event) => event.detail.progress.toFixed());
document.addEventListener('pagechange', (event) => event.detail.page?.id);
document.addEventListener('didselectitem', (event) => event.detail.indexPath.item);
document
  .createElement('ui-alert-controller')
  .addEventListener('action', (event) => event.detail.action.actionStyle);

// @ts-expect-error The detail has no such field.
pager.addEventListener('pagechange', (event) => event.detail.progress);
// @ts-expect-error This one does not bubble.
document.addEventListener('pagescroll', (event) => event.detail);
