import { initialize } from '@ionic/core/components';
import { defineCustomElement } from '@ionic/core/components/ion-input.js';
import { buildFields } from './fields.js';

initialize({ mode: 'ios' });
defineCustomElement();

export { clear } from './fields.js';
export const build = (count) => buildFields('ion-input', count);
