import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app.js';

export function start(container: HTMLElement) {
  const hydrates = container.hasChildNodes();
  const tree = (
    <StrictMode>
      <App isUpgraded={hydrates && !!customElements.get('ui-view')} />
    </StrictMode>
  );
  if (hydrates) hydrateRoot(container, tree);
  else createRoot(container).render(tree);
}
