import { renderToString } from 'react-dom/server';
import { App } from './app.js';

export const renderPage = (isUpgraded: boolean) => renderToString(<App isUpgraded={isUpgraded} />);
