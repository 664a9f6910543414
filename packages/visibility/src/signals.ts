import { isElement } from '@uikit-elements/element';

/** Events after which anything may look different. Most stop at the edge of a shadow root. */
const CHANGE_EVENTS = [
  'load',
  'error',
  'toggle',
  'change',
  'focusin',
  'focusout',
  'slotchange',
  'fullscreenchange',
  'transitionrun',
  'transitionend',
  'animationstart',
  'animationend',
];

const MUTATIONS = { subtree: true, childList: true, attributes: true, characterData: true };

export type Root = Document | ShadowRoot;

/** Makes `kept` equal to `wanted`, with one call for each member that comes or goes. */
function reconcile<Member>(
  kept: Set<Member>,
  wanted: ReadonlySet<Member>,
  apply: (member: Member, isWanted: boolean) => void,
): void {
  for (const member of kept) if (!wanted.has(member) && kept.delete(member)) apply(member, false);
  for (const member of wanted) if (!kept.has(member) && kept.add(member)) apply(member, true);
}

/** The events and observers that tell when what is on screen may have changed. */
export class Signals {
  readonly #roots = new Set<Root>();
  readonly #boxes = new Set<Element>();
  readonly #mutations: MutationObserver;
  readonly #resizes: ResizeObserver;
  readonly #intersections: IntersectionObserver;
  readonly #darkMode = matchMedia('(prefers-color-scheme: dark)');
  readonly #didMove: () => void;
  readonly #didChange: () => void;
  readonly #didHideOrShow: () => void;

  /** `didMove` is for what comes in every frame of a movement, with the element restyled, if any. */
  constructor(
    didMove: (restyled?: Element) => void,
    didChange: () => void,
    didHideOrShow: () => void,
  ) {
    this.#didHideOrShow = didHideOrShow;
    this.#didMove = () => didMove();
    this.#didChange = didChange;
    this.#mutations = new MutationObserver((records) => {
      for (const { attributeName, target, addedNodes } of records) {
        if (attributeName === 'style') didMove(target as Element);
        else if (attributeName || [...addedNodes].some(isElement)) didChange();
        else didMove();
      }
    });
    // These two notice layout that no event tells of, such as that of an edited style sheet.
    this.#resizes = new ResizeObserver(this.#didMove);
    this.#intersections = new IntersectionObserver(this.#didMove, { threshold: [0, 0.5, 1] });
    this.#darkMode.addEventListener('change', didChange);
  }

  listenTo(roots: ReadonlySet<Root>, boxes: ReadonlySet<Element>): void {
    reconcile(this.#roots, roots, (root, isWanted) => {
      const verb = isWanted ? 'addEventListener' : 'removeEventListener';
      const { defaultView, fonts } = root as Partial<Document>;
      for (const type of CHANGE_EVENTS) root[verb](type, this.#didChange, true);
      root[verb]('visibilitychange', this.#didHideOrShow);
      root[verb]('scroll', this.#didMove, true);
      for (const type of ['resize', 'hashchange']) defaultView?.[verb](type, this.#didChange);
      fonts?.[verb]('loadingdone', this.#didChange);
      if (isWanted) this.#mutations.observe(root, MUTATIONS);
    });
    reconcile(this.#boxes, boxes, (box, isWanted) => {
      const verb = isWanted ? 'observe' : 'unobserve';
      this.#resizes[verb](box);
      this.#intersections[verb](box);
    });
  }

  /** Runs `measure` and drops the mutations that it makes: reading the keyboard adds a probe. */
  ignoringMutations<Result>(measure: () => Result): Result {
    if (this.#mutations.takeRecords().length) this.#didChange();
    const result = measure();
    this.#mutations.takeRecords();
    return result;
  }

  close(): void {
    this.listenTo(new Set(), new Set());
    this.#mutations.disconnect();
    this.#darkMode.removeEventListener('change', this.#didChange);
  }
}
