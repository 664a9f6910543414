import { CGPoint } from '@uikit-elements/geometry';
import type { Camera } from './camera.js';

/** Pixels that a pointer may wander and still click. */
const CLICK_SLOP = 5;
/** Pixels of wheel that zoom by a factor of e; a trackpad's pinch sends far smaller deltas. */
const WHEEL_SCALE = 400;
const PINCH_SCALE = 100;
/** Pixels in a wheel's line, for engines that count in lines. */
const LINE = 16;
/** What one key press stands for: pixels of drag, and a zoom factor. */
const KEY_DRAG = 16;
const KEY_ZOOM = 1.2;

const ARROWS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-KEY_DRAG, 0],
  ArrowRight: [KEY_DRAG, 0],
  ArrowUp: [0, -KEY_DRAG],
  ArrowDown: [0, KEY_DRAG],
};

export interface CameraInput {
  camera: () => Camera;
  didMoveCamera: () => void;
  didClick: (target: Element) => void;
}

/** A drag turns, or pans with Shift or another button; the wheel zooms; two fingers do both. */
export function listenToCameraInput(
  stage: HTMLElement,
  { camera, didMoveCamera, didClick }: CameraInput,
): void {
  const pointers = new Map<number, CGPoint>();
  let pressed: Element | null = null;

  const pointOf = ({ clientX, clientY }: MouseEvent): CGPoint => {
    const { x, y, width, height } = stage.getBoundingClientRect();
    return new CGPoint(clientX - x - width / 2, clientY - y - height / 2);
  };
  const distance = (a: CGPoint, b: CGPoint): number => Math.hypot(a.x - b.x, a.y - b.y);

  // Moving the camera must not take the focus from a field of the page.
  stage.addEventListener('mousedown', (event) => event.preventDefault());
  stage.addEventListener('pointerdown', (event) => {
    pressed = pointers.size || event.button ? null : (event.target as Element);
    pointers.set(event.pointerId, pointOf(event));
    stage.setPointerCapture(event.pointerId);
  });
  stage.addEventListener('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    const to = pointOf(event);
    if (!from || (pressed && distance(from, to) < CLICK_SLOP)) return;
    pressed = null;
    pointers.set(event.pointerId, to);
    const [x, y] = [to.x - from.x, to.y - from.y];
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) {
      const middle = new CGPoint((to.x + other.x) / 2, (to.y + other.y) / 2);
      camera().move(x / 2, y / 2);
      camera().magnify((distance(to, other) || 1) / (distance(from, other) || 1), middle);
    } else {
      camera()[event.shiftKey || event.buttons > 1 ? 'move' : 'turn'](x, y);
    }
    didMoveCamera();
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    stage.addEventListener(type, (event) => {
      if (pointers.delete(event.pointerId) && pressed && type === 'pointerup') didClick(pressed);
      pressed = null;
    });
  }
  stage.addEventListener('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? LINE : 1);
    const factor = Math.exp(-pixels / (event.ctrlKey ? PINCH_SCALE : WHEEL_SCALE));
    camera().magnify(factor, pointOf(event));
    didMoveCamera();
  });
  stage.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) camera()[event.shiftKey ? 'move' : 'turn'](...arrow);
    else if (/^[-+=]$/.test(event.key)) camera().magnify(KEY_ZOOM ** (event.key === '-' ? -1 : 1));
    else return;
    event.preventDefault();
    didMoveCamera();
  });
}
