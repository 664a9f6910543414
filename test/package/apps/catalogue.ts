type Markup = [tag: string, attributes?: object, ...children: (Markup | string)[]];

/** The tags that the apps do not use otherwise, for a framework to find unchanged as it hydrates. */
const markup: Markup = [
  'ui-window',
  {},
  [
    'ui-tab-bar-controller',
    {},
    [
      'ui-navigation-controller',
      { 'prefers-large-titles': '' },
      ['ui-tab-bar-item', { title: 'Settings', 'badge-value': '3' }],
      [
        'ui-view-controller',
        { 'controller-title': 'Settings' },
        ['ui-navigation-item', { title: 'Settings' }, ['ui-bar-button-item', { title: 'Edit' }]],
        [
          'ui-table-view',
          { 'table-style': 'inset-grouped' },
          [
            'ui-table-view-section',
            { 'header-title': 'Network' },
            ['ui-table-view-cell', { text: 'Airplane Mode' }, ['ui-switch']],
            ['ui-table-view-cell', { text: 'Wi-Fi' }],
          ],
        ],
      ],
    ],
    [
      'ui-view-controller',
      { 'controller-title': 'More' },
      [
        'ui-scroll-view',
        { 'content-inset': '10 0 10 0' },
        ['ui-refresh-control'],
        [
          'ui-stack-view',
          { spacing: '8' },
          ['ui-label', { 'text-color': 'red' }, 'A label'],
          ['ui-image-view'],
          ['ui-button', {}, 'A button'],
        ],
        ['ui-collection-view'],
        ['ui-tab-bar', {}, ['ui-tab-bar-item', { title: 'Alone' }]],
      ],
    ],
  ],
  ['ui-alert-controller', { message: 'Sure?' }, ['ui-alert-action', {}, 'OK']],
];

/** Builds the catalogue with a framework's `createElement`. */
export function catalogue<Node>(
  create: (tag: string, attributes: object, children: (Node | string)[]) => Node,
  [tag, attributes = {}, ...children] = markup,
): Node {
  const nodes = children.map((child) =>
    typeof child === 'string' ? child : catalogue(create, child),
  );
  return create(tag, attributes, nodes);
}
