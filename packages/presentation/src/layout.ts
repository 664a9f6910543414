import { guarded } from '@uikit-elements/element';
import { insetsFrom, type UITraitCollection } from '@uikit-elements/view';
import { CGRect, clamp, type CGSize, type UIEdgeInsets } from '@uikit-elements/geometry';
import type { UISheetPresentationController } from './ui-sheet-presentation-controller.js';

// Points, by eye from iOS 17.
/** From this width on, a sheet no longer spans the screen. */
const WIDE = 600;
const PAGE_WIDTH = 704;
const FORM_SIZE = [540, 620] as const;
/** The least room around a sheet that floats. */
const MARGIN = 24;
/** How much of the screen behind shows above a large sheet. */
export const PEEK = 10;
/** The lowest sheet: room for a grabber and a finger. */
const LEAST_HEIGHT = 44;

/** What a presentation has to fit into. */
export interface ContainerMetrics {
  width: number;
  height: number;
  safeArea: UIEdgeInsets;
  /** Points at the bottom that the keyboard covers. */
  keyboard: number;
  traits: UITraitCollection;
}

/** A detent with its height in points. */
export interface ResolvedDetent {
  identifier: string;
  height: number;
}

export interface Layout {
  container: ContainerMetrics;
  frame: CGRect;
  safeArea: UIEdgeInsets;
  /** The detents, from the lowest up. */
  detents: ResolvedDetent[];
  /** The detent that the frame is for. */
  detent: ResolvedDetent;
  /** The height of the large detent. */
  fullHeight: number;
  isFloating: boolean;
  isWide: boolean;
}

function resolveDetents(
  sheet: UISheetPresentationController,
  container: ContainerMetrics,
  most: number,
): ResolvedDetent[] {
  const { bottom } = container.safeArea;
  const context = { maximumDetentValue: most - bottom, containerTraitCollection: container.traits };
  return sheet.detents
    .flatMap((detent) => {
      const value = guarded(() => detent.resolvedValue({ in: context }));
      if (typeof value !== 'number' || Number.isNaN(value)) return [];
      const height = Math.max(value, LEAST_HEIGHT) + Math.max(bottom, container.keyboard);
      return { identifier: detent.identifier, height: Math.min(Math.round(height), most) };
    })
    .sort((a, b) => a.height - b.height);
}

/** Where a screen rests: over the whole container, unless it has a `sheet`. */
export function layOut(
  container: ContainerMetrics,
  sheet?: UISheetPresentationController,
  form?: CGSize,
): Layout {
  const { width, height, safeArea } = container;
  const isWide = width >= WIDE;
  const top = sheet ? Math.max(safeArea.top, isWide ? MARGIN : PEEK) + PEEK : 0;
  const fullHeight = Math.max(height - top, 0);
  let detents = sheet ? resolveDetents(sheet, container, fullHeight) : [];
  const isFloating = !!sheet && isWide && detents.every((each) => each.identifier === 'large');
  let frame: CGRect | undefined;
  const cardWidth =
    sheet && isWide
      ? Math.min(form ? form.width || FORM_SIZE[0] : PAGE_WIDTH, width - 2 * MARGIN)
      : width;
  const x = Math.round((width - cardWidth) / 2);
  if (isFloating) {
    const free = Math.max(
      fullHeight - Math.max(safeArea.bottom + top - safeArea.top, container.keyboard + PEEK),
      0,
    );
    const cardHeight = Math.min(form ? form.height || FORM_SIZE[1] : free, free);
    frame = new CGRect(x, Math.round(top + (free - cardHeight) / 2), cardWidth, cardHeight);
    detents = [];
  }
  if (!detents.length) detents = [{ identifier: 'large', height: frame?.height ?? fullHeight }];
  const detent =
    detents.find((each) => each.identifier === sheet?.selectedDetentIdentifier) ?? detents[0]!;
  frame ??= new CGRect(x, height - detent.height, cardWidth, detent.height);
  const gaps = { top: frame.y, left: x, bottom: height - frame.maxY, right: x };
  const inside = insetsFrom((edge) => clamp(safeArea[edge] - gaps[edge], 0, safeArea[edge]));
  return { container, frame, safeArea: inside, detents, detent, fullHeight, isFloating, isWide };
}
