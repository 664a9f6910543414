import '@lit-labs/virtualizer';
import { html } from 'lit';
import { listPage, styleRows, textOf } from './rows.js';

styleRows();

export const { show, clear, scroll } = listPage((count, selfSizes, mount) => {
  const list = document.createElement('lit-virtualizer');
  list.scroller = true;
  list.items = Array.from({ length: count }, (_, index) => index);
  list.renderItem = (index) =>
    html`<div class=${selfSizes ? 'row' : 'row fixed'}>${textOf(index, selfSizes)}</div>`;
  return mount(list);
});
