/** From the bottom up. A package imports only from the rows before its own. */
const layers = [
  ['geometry', 'motion'],
  ['element'],
  ['view'],
  ['gestures', 'animation', 'drawing', 'traits', 'key-commands'],
  ['content', 'keyboard'],
  ['controls', 'layout', 'effects'],
  ['scroll', 'text', 'menus', 'visibility'],
  ['containment', 'attributed-text', 'zooming', 'refresh'],
  ['paging', 'navigation', 'tabs', 'presentation', 'lists'],
  ['curl', 'inspector'],
  ['development'],
  ['entries'],
];

const inside = (names) => `^packages/(${names.join('|')})/`;
const inAnyPackage = '^packages/([^/]+)/';
const category = '/category\\.ts$';

const rules = [
  ...layers.map((layer, index) => ({
    name: 'imports-run-downwards',
    from: { path: inside(layer) },
    to: { path: inside(layers.slice(index).flat()), pathNot: '^packages/$1/' },
  })),
  {
    name: 'package-has-a-layer',
    from: {},
    to: { path: inAnyPackage, pathNot: inside(layers.flat()) },
  },
  {
    name: 'packages-import-by-name',
    from: { path: inAnyPackage },
    to: {
      path: inAnyPackage,
      pathNot: ['^packages/$1/', '^packages/[^/]+/src/index\\.ts$', category],
    },
  },
  {
    name: 'only-entries-and-categories-import-categories',
    from: { pathNot: ['^packages/entries/', category] },
    to: { path: category },
  },
  {
    name: 'no-runtime-cycles',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  { name: 'no-unresolved-imports', from: {}, to: { couldNotResolve: true } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
