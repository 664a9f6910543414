import { UITapGestureRecognizer, type UITouch } from '@uikit-elements/gestures';
import type { UIScrollView } from '@uikit-elements/scroll';
import type { PageSurface, PageTurns, Side } from '@uikit-elements/paging';

/** Points from a page's edge within which a tap turns it: UIKit's smallest touch target. */
const EDGE_WIDTH = 44;
const TAKES_TAPS = 'a[href],button,input,select,textarea,label,summary,[role],[tabindex]';

/** The recognizer with which a tap at either edge turns a book's page. */
export function edgeTap(
  scrollView: UIScrollView,
  surface: PageSurface,
  turns: PageTurns,
): UITapGestureRecognizer {
  let side = 0;
  const action = (): void => {
    // `prepare` reads the writing direction, which sets `flow`.
    turns.prepare(0);
    turns.step((side * surface.flow) as Side);
  };
  const tap = new UITapGestureRecognizer({ action });
  tap.delegate = {
    shouldReceiveTouch(_, touch: UITouch) {
      const { x, y } = touch.location({ in: scrollView });
      const { minX, minY, width, height } = scrollView.bounds;
      const [along, length] = surface.axis ? [y - minY, height] : [x - minX, width];
      side = along < EDGE_WIDTH ? -1 : along > length - EDGE_WIDTH ? 1 : 0;
      const inPage = touch.path.slice(
        0,
        touch.path.findIndex((box) => surface.frames.has(box as HTMLElement)),
      );
      return !!side && scrollView.isScrollEnabled && !inPage.some((box) => box.matches(TAKES_TAPS));
    },
  };
  return tap;
}
