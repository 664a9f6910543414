import { localized } from '@uikit-elements/element';

/** The system items that are words. */
const WORDS = ['done', 'cancel', 'edit', 'save', 'undo', 'redo'] as const;

/** The system items that are pictures: strokes on a 24 by 24 grid. */
const PATHS = {
  add: 'M12 3.5v17M3.5 12h17',
  close: 'M5 5l14 14M19 5L5 19',
  stop: 'M5 5l14 14M19 5L5 19',
  compose:
    'M13 5H6a3 3 0 0 0-3 3v10a3 3 0 0 0 3 3h10a3 3 0 0 0 3-3v-7M10 14l.5-2L21 2l1 1L12 13.5z',
  reply: 'M10 4l-8 8 8 8v-5c6 0 9 1 12 5 0-7-4-11-12-11z',
  action:
    'M12 15V2M8.5 5L12 1.5 15.5 5M8 9H6a2 2 0 0 0-2 2v9a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-9a2 2 0 0 0-2-2h-2',
  organize: 'M2 9h20v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2h4l2 2h10a2 2 0 0 1 2 2v1',
  bookmarks: 'M12 6C9 3 5 3 2 5v14c3-2 7-2 10 1 3-3 7-3 10-1V5c-3-2-7-2-10 1v14',
  search: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M15 15l6 6',
  refresh: 'M20 14a8 8 0 1 1-8-8h3M12 2l4 4-4 4',
  camera:
    'M4 7h3l2-3h6l2 3h3a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2M12 9a4 4 0 1 0 0 8 4 4 0 0 0 0-8',
  trash: 'M3 6h18M8 6V3h8v3M5 6l1 16h12l1-16M10 10v8M14 10v8',
  play: 'M6 4v16l14-8z',
  pause: 'M6 4h3v16H6zM15 4h3v16h-3z',
  rewind: 'M11 6v12l-9-6zM22 6v12l-9-6z',
  fastForward: 'M2 6v12l9-6zM13 6v12l9-6z',
};

/** A bar button item with a standard word or picture, or a gap. */
export type UIBarButtonSystemItem = (typeof WORDS)[number] | keyof typeof PATHS | 'fixedSpace';

export const systemItems = (): UIBarButtonSystemItem[] => [
  ...WORDS,
  ...(Object.keys(PATHS) as UIBarButtonSystemItem[]),
  'fixedSpace',
];

/** The item's word, or what a screen reader calls its picture. */
export const nameOf = (item: Exclude<UIBarButtonSystemItem, 'fixedSpace'>): string =>
  localized(
    item,
    item === 'action'
      ? 'Share'
      : item.replace(/[A-Z]/, ' $&').replace(/^./, (first) => first.toUpperCase()),
  );

export function glyph(path: string): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', path);
  return svg;
}

export const pathOf = (item: UIBarButtonSystemItem | null): string | undefined =>
  PATHS[item as keyof typeof PATHS];
