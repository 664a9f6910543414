import { hydrate } from '@lit-labs/ssr-client';
import { render } from 'lit';
import { app, initialState, type State } from '../state.js';
import { template } from './app.js';

export function start(container: HTMLElement) {
  const state = { ...initialState };
  function update(changes: Partial<State>) {
    Object.assign(state, changes);
    // As a LitElement does: an event may come in the middle of a render.
    queueMicrotask(() => render(template(state, update), container));
  }
  (container.hasChildNodes() ? hydrate : render)(template(state, update), container);
  Object.assign(app, { state, update });
}
