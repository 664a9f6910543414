import { guarded, warn } from '@uikit-elements/element';
import type { NavigationStack } from './stack.js';

/** The field of `history.state` that holds an entry's depth in the stack. */
const DEPTH = 'uiNavigationDepth';
/** The field that tells the present stack's entries from those left by a reload or another stack. */
const VISIT = 'uiNavigationVisit';
/** Entries that a traversal can count on: Chromium and Firefox keep 50. */
const MAX_TRAVERSAL = 45;

/** A page has one history, so of the stacks that ask for it only the first follows it. */
const activeLinks: HistoryLink[] = [];
let visit = 0;

function depthIn(state: unknown): unknown {
  const fields = Object(state) as Record<string, unknown>;
  return fields[VISIT] === visit ? fields[DEPTH] : undefined;
}

/** Writes a history entry. The call is guarded, since browsers throw when it is made too often. */
function write(verb: 'pushState' | 'replaceState', depth: number): void {
  const state: unknown = history.state;
  const fields = { ...(typeof state === 'object' && state), [DEPTH]: depth, [VISIT]: visit };
  guarded(() => history[verb](fields, ''));
}

/** Keeps one history entry for each pushed screen, so that Back pops and Forward pushes again. */
export class HistoryLink {
  readonly #stack: NavigationStack;
  readonly #show: (screens: HTMLElement[], animated: boolean) => void;
  /** The screens of the entries, those ahead of the present one too. */
  #screens: HTMLElement[] = [];
  #depth = 0;
  #isTraversing = false;

  constructor(stack: NavigationStack, show: (screens: HTMLElement[], animated: boolean) => void) {
    this.#stack = stack;
    this.#show = show;
  }

  setActive(isActive: boolean): void {
    const place = activeLinks.indexOf(this);
    if (isActive === place >= 0) return;
    if (isActive) {
      if (activeLinks.push(this) === 1) this.#follow();
      else warn('browser-history is ignored while another navigation controller has it.');
      return;
    }
    activeLinks.splice(place, 1);
    if (place) return;
    this.#stack.didRest = undefined;
    this.#screens = [];
    removeEventListener('popstate', this);
    // A framework may put in a controller's successor before it takes that one out.
    // The successor takes over in a microtask, since both may be leaving with their parent.
    queueMicrotask(() => {
      const [next] = activeLinks;
      if (next && !next.#stack.didRest) next.#follow();
    });
  }

  handleEvent(event: PopStateEvent): void {
    const depth = depthIn(event.state);
    const wasAsked = this.#isTraversing;
    this.#isTraversing = false;
    if (typeof depth !== 'number' || !this.#screens[depth]) {
      // A link to a fragment made the entry, or its screen went with a reload.
      write('replaceState', this.#depth);
    } else if (depth !== this.#depth) {
      this.#depth = depth;
      // Safari's own back swipe has shown the change already.
      const animated = !event.hasUAVisualTransition;
      if (!wasAsked) guarded(() => this.#show(this.#screens.slice(0, depth + 1), animated));
    }
    this.#stack.catchUp();
  }

  #follow(): void {
    visit = Math.random();
    addEventListener('popstate', this);
    this.#isTraversing = false;
    write('replaceState', (this.#depth = 0));
    this.#stack.didRest = () => this.#sync();
    this.#stack.catchUp();
  }

  #sync(): void {
    if (this.#isTraversing) return;
    const { screens } = this.#stack;
    const depth = Math.max(screens.length - 1, 0);
    if (screens.some((screen, index) => screen !== this.#screens[index])) {
      this.#screens = [...screens];
    }
    while (this.#depth < depth) write('pushState', ++this.#depth);
    if (this.#depth === depth) return;
    if (this.#depth - depth > MAX_TRAVERSAL) return write('replaceState', (this.#depth = depth));
    this.#isTraversing = true;
    history.go(depth - this.#depth);
  }
}
