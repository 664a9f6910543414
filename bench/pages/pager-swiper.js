import Swiper from 'swiper';
import 'swiper/css';
import 'swiper/css/virtual';
import { A11y, Keyboard, Mousewheel, Virtual } from 'swiper/modules';
import { PAGER_STYLE, fillSlide, slidesMarkup } from './slides.js';
import { afterFrame } from './timing.js';

// The modules that give what our pager has built in.
const modules = [A11y, Keyboard, Mousewheel];
const options = { keyboard: true, mousewheel: { forceToAxis: true } };
const shell = (slides) =>
  `<div class="swiper" style="${PAGER_STYLE}"><div class="swiper-wrapper">${slides}</div></div>`;

let swiper;
let markup;

export function prepareMarkup(count) {
  markup = shell(slidesMarkup(count, 'swiper-slide'));
}

export function startFromMarkup() {
  document.body.innerHTML = markup;
  swiper = new Swiper('.swiper', { modules, ...options });
  return afterFrame();
}

export function startFromData(count) {
  document.body.innerHTML = shell('');
  const renderSlide = (number) =>
    Object.assign(fillSlide(document.createElement('div'), number), { className: 'swiper-slide' });
  const slides = Array.from({ length: count }, (_, number) => number);
  swiper = new Swiper('.swiper', {
    modules: [...modules, Virtual],
    ...options,
    virtual: { slides, renderSlide },
  });
  return afterFrame();
}

/** Swiper says nothing while it settles, so a page that follows the slides must ask in each frame. */
export function followSettling() {
  let frame;
  const step = () => {
    frame = requestAnimationFrame(step);
    swiper.el.dispatchEvent(new CustomEvent('progress', { detail: swiper.getTranslate() }));
  };
  swiper.on('transitionStart', () => (frame = requestAnimationFrame(step)));
  swiper.on('transitionEnd', () => cancelAnimationFrame(frame));
}

export const index = () => swiper.activeIndex;

export const whenSettled = () =>
  new Promise((resolve) => swiper.once('transitionEnd', () => resolve()));
