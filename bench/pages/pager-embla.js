import EmblaCarousel from 'embla-carousel';
import { PAGER_STYLE, slidesMarkup } from './slides.js';
import { afterFrame } from './timing.js';

document.head.appendChild(document.createElement('style')).textContent = `
  .embla { overflow: hidden; ${PAGER_STYLE} }
  .embla__container { display: flex; height: 100%; touch-action: pan-y pinch-zoom }
  .embla__slide { flex: 0 0 100%; min-width: 0 }`;

let embla;
let markup;

export function prepareMarkup(count) {
  markup = `<div class="embla"><div class="embla__container">${slidesMarkup(count, 'embla__slide')}</div></div>`;
}

export function startFromMarkup() {
  document.body.innerHTML = markup;
  embla = EmblaCarousel(document.body.firstChild);
  return afterFrame();
}

export const index = () => embla.selectedScrollSnap();

export const whenSettled = () =>
  new Promise((resolve) => {
    const settle = () => {
      embla.off('settle', settle);
      resolve();
    };
    embla.on('settle', settle);
  });
