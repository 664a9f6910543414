import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './app.vue';

export const renderPage = (isUpgraded: boolean) =>
  renderToString(createSSRApp(App, { isUpgraded }));
