import { enumType } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import { viewEvents } from '@uikit-elements/view';
import { TIMING } from '../shared/animation.js';
import type { UITableViewRowAnimation } from './protocols.js';
import type { TableTile } from './tile.js';
import type { TableTiler } from './tiler.js';

/** How a row looks before it enters, and after it exits. */
const ABSENT: Record<UITableViewRowAnimation, Keyframe> = {
  automatic: { opacity: 0, clipPath: 'inset(0 0 100%)' },
  fade: { opacity: 0 },
  right: { transform: 'translateX(110%)' },
  left: { transform: 'translateX(-110%)' },
  top: { transform: 'translateY(-100%)', clipPath: 'inset(100% 0 0)' },
  bottom: { transform: 'translateY(100%)', clipPath: 'inset(0 0 100%)' },
  middle: { opacity: 0, clipPath: 'inset(50% 0)' },
  none: {},
};

export const rowAnimationType = enumType(...(Object.keys(ABSENT) as UITableViewRowAnimation[]));

/** The animations of one update. */
export class RowAnimator {
  readonly #tiler: TableTiler;
  readonly #ends: Promise<boolean>[] = [];

  constructor(tiler: TableTiler) {
    this.#tiler = tiler;
  }

  /** Resolves with whether every animation ran to its end. */
  async finished(): Promise<boolean> {
    return !(await Promise.all(this.#ends)).includes(false);
  }

  /** Brings a tile to its place from `distance` points below it, on top of any earlier slide. */
  slide(tile: TableTile, distance: number): void {
    const { viewportHeight } = this.#tiler;
    if (Math.abs(distance) < 0.5) return;
    const translate = [`0 ${clamp(distance, -2 * viewportHeight, 2 * viewportHeight)}px`, '0 0'];
    this.#play(tile, { translate }, { composite: tile.animations.length ? 'add' : 'replace' });
  }

  /** Animates a tile's entry or exit. */
  fade(tile: TableTile, style: UITableViewRowAnimation, isEntering: boolean): void {
    if (style === 'none') return;
    const absent = ABSENT[style];
    const present = absent['clipPath'] ? { clipPath: 'inset(0)' } : {};
    this.#play(tile, isEntering ? [absent, present] : [present, absent]);
  }

  /** Keeps a removed tile visible, but inert, until its animations end. */
  keepWhileExiting(tile: TableTile, y: number): void {
    const { tiles, source } = this.#tiler;
    tile.y = y;
    if (!tile.path) {
      tile.body.style.position = '';
      tile.box.style.height = '';
    }
    tile.box.inert = true;
    tiles.exiting.add(tile);
    const leave = (): void => {
      if (!tiles.exiting.delete(tile)) return;
      tile.box.inert = false;
      source.recycle(tile);
      source.flush();
    };
    const last = tile.animations.at(-1);
    if (last) last.finished.then(leave, leave);
    else leave();
  }

  #play(
    tile: TableTile,
    keyframes: Keyframe[] | PropertyIndexedKeyframes,
    options?: KeyframeAnimationOptions,
  ): void {
    const animation = tile.body.animate(keyframes, { ...TIMING, ...options });
    const end = (isFinished: boolean) => (): boolean => {
      tile.animations = tile.animations.filter((other) => other !== animation);
      return isFinished;
    };
    viewEvents.didAnimate.send(animation);
    tile.animations.push(animation);
    this.#ends.push(animation.finished.then(end(true), end(false)));
  }
}
