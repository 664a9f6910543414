import { busyAfter } from '../sampling.js';

/** A few fields first, so that the code is loaded and warm. */
const building = (page) => busyAfter(page, [['build', 50], ['clear']], ['build', 1000]);

export default [
  {
    title: 'building and rendering 1,000 text fields',
    contenders: { 'ui-text-field': building('text-ours'), 'ion-input': building('text-ionic') },
    goals: [{ of: 'ui-text-field', over: 'ion-input', atMost: 0.5 }],
  },
];
