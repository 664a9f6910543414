// What the tests may use. The checks start when `category.ts` is imported.
export { explainFailure } from './absent-members.js';
export { isAbsent } from './addition.js';
export { additions } from './catalog.js';
