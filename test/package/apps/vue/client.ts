import { createApp, createSSRApp } from 'vue';
import App from './app.vue';

export function start(container: HTMLElement) {
  const hydrates = container.hasChildNodes();
  const isUpgraded = hydrates && !!customElements.get('ui-view');
  (hydrates ? createSSRApp : createApp)(App, { isUpgraded }).mount(container);
}
