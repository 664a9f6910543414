import { initialize } from '@ionic/core/components';
import { defineCustomElement as backButton } from '@ionic/core/components/ion-back-button.js';
import { defineCustomElement as buttons } from '@ionic/core/components/ion-buttons.js';
import { defineCustomElement as content } from '@ionic/core/components/ion-content.js';
import { defineCustomElement as header } from '@ionic/core/components/ion-header.js';
import { defineCustomElement as nav } from '@ionic/core/components/ion-nav.js';
import { defineCustomElement as title } from '@ionic/core/components/ion-title.js';
import { defineCustomElement as toolbar } from '@ionic/core/components/ion-toolbar.js';
import '@ionic/core/css/core.css';
import '@ionic/core/css/structure.css';
import { rows } from './screens.js';
import { afterFrame } from './timing.js';

initialize({ mode: 'ios' });
for (const define of [backButton, buttons, content, header, nav, title, toolbar]) define();

let navigation;

function screen(name) {
  const element = document.createElement('div');
  element.innerHTML = `<ion-header translucent><ion-toolbar>
    <ion-buttons slot="start"><ion-back-button></ion-back-button></ion-buttons>
    <ion-title>${name}</ion-title></ion-toolbar></ion-header><ion-content fullscreen></ion-content>`;
  element.lastChild.append(...rows());
  return element;
}

export async function build() {
  navigation = document.body.appendChild(document.createElement('ion-nav'));
  await afterFrame();
  await navigation.setRoot(screen('Root'));
  await afterFrame();
}

export async function pushAndPop(times, animated) {
  for (let count = 0; count < times; count++) {
    await navigation.push(screen('Detail'), null, { animated });
    await afterFrame();
    await navigation.pop({ animated });
    await afterFrame();
  }
}
