// What the other packages may use. What users may use is chosen in `entries`.
export type { UIAccessibilityTraits } from './accessibility/accessibility.js';
export { UIAccessibility } from './accessibility/focus.js';
export { MIN_VISIBLE_ALPHA, applyColorScheme, tintColorOf } from './appearance/appearance.js';
export {
  CALayer,
  borderKind,
  cornerStyle,
  shadowStyle,
  type CACornerMask,
} from './appearance/ca-layer.js';
export {
  DIRECTIONS,
  asContentBackdrop,
  contentModeDidChange,
  contentRole,
  placeContent,
  type UISemanticContentAttribute,
  type UIViewContentMode,
} from './appearance/content-mode.js';
export { resolveStyle } from './appearance/probe.js';
export {
  UITraitCollection,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceSizeClass,
  type UIUserInterfaceStyle,
} from './appearance/traits.js';
export * from './appearance/ui-color.js';
export { UIScreen } from './appearance/ui-screen.js';
export {
  appearingChildren,
  beginAppearance,
  childMoves,
  endAppearance,
  isAppearingOrShown,
  isInAppearanceTransition,
  managedScreens,
  type UIAppearanceEvent,
} from './controller/appearance.js';
export { isContent, isDescriptor, isForPresentation } from './controller/root-view.js';
export * from './controller/screens.js';
export type { UIViewControllerSizeCoordinator } from './controller/size-transition.js';
export * from './controller/ui-view-controller.js';
export type { UIViewAutoresizing } from './geometry/autoresizing.js';
export { contentBoxOf, hasActiveContentBox, isContentBoxOf } from './geometry/content-box.js';
export {
  anchorOf,
  applyMeasured,
  boundsOriginOf,
  clientToLocal,
  localToClient,
  sizeOf,
  transformBetween,
} from './geometry/coordinates.js';
export { initialSize } from './geometry/expected-size.js';
export { boxOf, setBoundsOrigin, setBox } from './geometry/geometry.js';
export { ownBlockOrigin, replaceSubviews } from './geometry/placement.js';
export { noticeEnvironment } from './layout/environment.js';
export {
  EDGES,
  barInsets,
  collapsibleTopInsets,
  contentSafeAreas,
  insetsFrom,
  isMainScroller,
  ownSafeAreas,
  safeAreaOf,
  type Edge,
} from './layout/insets.js';
export {
  addContentLayout,
  afterLayout,
  changeEnvironment,
  invalidateEnvironment,
  invalidateLayout,
  layOutContentIfNeeded,
} from './layout/layout-pass.js';
export { measureContent, measureTogether, type MeasuringTask } from './layout/measure.js';
export { viewEvents, type ViewChange } from './events.js';
export {
  isSameAction,
  matchesAction,
  readAction,
  sendAction,
  startOfChain,
  targetForAction,
  type TargetAction,
} from './responder/action.js';
export {
  announceFocus,
  commitComposition,
  commitText,
  currentFirstResponder,
  endEditing,
  focusDidChange,
  focusTarget,
  followFocus,
  forceFocus,
  responderFor,
} from './responder/first-responder.js';
export * from './responder/keys.js';
export { overrides } from './overrides.js';
export { UIApplication } from './responder/ui-application.js';
export * from './responder/ui-responder.js';
export {
  adjustTintColor,
  announcedSuperviewOf,
  announcedWindowOf,
  assignedBoxOf,
  containingBlockOrigin,
  controllerOf,
  elementOf,
  isView,
  layoutContent,
  measureAtRest,
  overriddenStyle,
  overriddenTraits,
  pageOf,
  readBoundsOrigin,
  setSubviewHost,
  writeBoundsOrigin,
  type Box,
  type Offset,
  type Size,
} from './state.js';
export {
  addressOf,
  descriptionFields,
  quoted,
  type DescriptionFields,
} from './tree/description.js';
export { moveNode } from './tree/move-node.js';
export {
  depthFirst,
  isDescendant,
  lineage,
  sharedAncestor,
  viewType,
  viewsInDocument,
} from './tree/queries.js';
export { announceSubtree, announceWindowChange } from './tree/relocation.js';
export { documentWindow, offstage, superviewOf, viewAround, windowOf } from './tree/tree.js';
export * from './ui-view.js';
export * from './ui-window.js';
