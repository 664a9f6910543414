import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { initialState } from '../state.js';
import { template } from './app.js';

export const renderPage = () => collectResult(render(template(initialState, () => {})));
