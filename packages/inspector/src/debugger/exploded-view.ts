import { setStyles, type ScreenBox } from '@uikit-elements/element';
import { MIN_VISIBLE_ALPHA, type UIView } from '@uikit-elements/view';
import { CGRect, type CGAffineTransform } from '@uikit-elements/geometry';
import { classNameOf } from '../views.js';
import { drawPiece, piecesOf, type Piece } from './artwork.js';
import { build, button, setChildren } from './build.js';
import { listenToCameraInput } from './camera-input.js';
import { Camera } from './camera.js';
import type { Snapshot, ViewNode } from './snapshot.js';

/** Points between planes. */
const SPACING = { min: '0', max: '200', value: '90' };

interface Layer {
  readonly element: HTMLElement;
  node: ViewNode;
  /** What was last drawn, to tell whether to draw again. */
  drawn?: string;
}

const matrix = ({ a, b, c, d, tx, ty }: CGAffineTransform): string =>
  `matrix(${[a, b, c, d, tx, ty].join()})`;

/** The `clip-path` that cuts a layer down to what its ancestors let through. */
function clipPathOf({ rect, clip }: ViewNode, { toClient }: ScreenBox): string {
  if (rect.isEmpty || clip.contains(rect)) return '';
  const fromClient = toClient.inverted();
  const { minX, minY, maxX, maxY } = rect.intersection(clip);
  const corners = [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ].map(([x, y]) => new CGRect(x!, y!, 0, 0).applying(fromClient));
  return `polygon(${corners.map(({ x, y }) => `${x}px ${y}px`).join()})`;
}

/** The hierarchy pulled apart, with the controls for looking at it. */
export class ExplodedView {
  readonly #scene = build('div', { class: 'scene', 'aria-hidden': 'true' });
  readonly #viewport = build(
    'div',
    {
      class: 'stage',
      role: 'application',
      tabindex: '0',
      'aria-label': 'Layers in 3D. Arrow keys turn them; plus and minus zoom.',
    },
    this.#scene,
  );
  readonly #spacing = build('input', { type: 'range', ...SPACING });
  readonly #showsClipped = build('input', { type: 'checkbox' });
  readonly element = build(
    'div',
    { class: 'canvas' },
    this.#viewport,
    build(
      'div',
      { class: 'tools' },
      build('label', { class: 'spacing' }, 'Spacing', this.#spacing),
      build('label', {}, this.#showsClipped, 'Clipped'),
      button('2D', () => this.#look({ yaw: 0, pitch: 0 })),
      button('3D', () => this.#look({})),
    ),
  );
  #camera = new Camera();
  #layers = new Map<UIView, Layer>();
  #selected: UIView | null = null;

  constructor(select: (view: UIView) => void) {
    listenToCameraInput(this.#viewport, {
      camera: () => this.#camera,
      didMoveCamera: () => this.project(),
      didClick: (target) => {
        for (const [view, { element }] of this.#layers) if (element === target) select(view);
      },
    });
    this.#spacing.addEventListener('input', () => this.project());
    this.#showsClipped.addEventListener('change', () => this.select(this.#selected));
  }

  /** Redraws the layers that changed. Call `select` afterwards. */
  update({ nodes }: Snapshot): void {
    // Every read comes before the first write, so that the page is laid out once.
    const drawings: [ViewNode, ScreenBox, Piece[]][] = [];
    for (const node of nodes.values()) {
      if (node.box) drawings.push([node, node.box, [...piecesOf(node.view, node.box)]]);
    }
    const layers = new Map<UIView, Layer>();
    for (const [node, box, pieces] of drawings) {
      const { view, level, alpha } = node;
      const layer = this.#layers.get(view) ?? {
        node,
        element: build('div', { class: 'layer', 'data-name': classNameOf(view) }),
      };
      layers.set(view, Object.assign(layer, { node }));
      layer.element.classList.toggle('unseen', alpha < MIN_VISIBLE_ALPHA);
      setStyles(layer.element, {
        width: `${box.width}px`,
        height: `${box.height}px`,
        transform: matrix(box.toClient),
        'z-index': level,
        'border-radius': pieces[0]?.styles['border-radius'],
        '--ui_level': level,
        '--ui_alpha': alpha,
      });
      const drawn = JSON.stringify(pieces.map((piece) => ({ ...piece, picture: null })));
      const hasCanvas = pieces.some(({ picture }) => picture instanceof HTMLCanvasElement);
      if (drawn === layer.drawn && !hasCanvas) continue;
      layer.drawn = drawn;
      layer.element.replaceChildren(build('div', { class: 'face' }, ...pieces.map(drawPiece)));
    }
    this.#layers = layers;
    setChildren(
      this.#scene,
      [...layers.values()].map(({ element }) => element),
    );
  }

  /** Marks a layer, and shows all of it even where it is clipped. */
  select(view: UIView | null): void {
    this.#selected = view;
    for (const { element, node } of this.#layers.values()) {
      const isWhole = this.#showsClipped.checked || node.view === view;
      element.classList.toggle('selected', node.view === view);
      element.hidden = !isWhole && node.rect.intersection(node.clip).isEmpty;
      element.style.clipPath = isWhole || element.hidden ? '' : clipPathOf(node, node.box!);
    }
    this.project();
  }

  /** Applies the camera. */
  project(): void {
    const spacing = this.#spacing.valueAsNumber;
    const shown = [...this.#layers.values()]
      .filter(({ element }) => !element.hidden)
      .map(({ node: { rect, clip, level } }) => {
        const inside = rect.intersection(clip);
        const isWhole = this.#showsClipped.checked || inside.isEmpty;
        return { rect: isWhole ? rect : inside, z: level * spacing };
      });
    const transform = this.#camera.project(shown, this.#viewport.getBoundingClientRect());
    const { x, y } = this.#camera.parallax;
    setStyles(this.#scene, {
      transform: matrix(transform),
      '--ui_x': `${x * spacing}px`,
      '--ui_y': `${y * spacing}px`,
      '--ui_pixel': `${1 / (transform.d || 1)}px`,
    });
  }

  #look(angles: Partial<Camera>): void {
    this.#camera = Object.assign(new Camera(), angles);
    this.project();
  }
}
