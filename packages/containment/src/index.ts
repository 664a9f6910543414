// What the other packages may use. What users may use is chosen in `entries`.
export { addToStyles, canAddPadding, withoutAnchoring } from './added-styles.js';
export { checkScreens, readAnimated } from './arguments.js';
export {
  barStyles,
  descriptorStyles,
  isAway,
  setAway,
  showBarTint,
  stackHidesBottomBar,
  isBarVisible,
  titleOf,
  writtenIn,
} from './bars.js';
export { CallQueue } from './call-queue.js';
export { ChildWatcher, isWrittenScreen } from './child-watcher.js';
export { containerEvents } from './events.js';
export { ScreenStage, stageStyles } from './screen-stage.js';
export { Stage } from './stage.js';
export { unhideLentView } from './transition/view-lending.js';
export { UIPercentDrivenInteractiveTransition } from './transition/percent-driven.js';
export type { Move, TransitionPlan } from './transition/plan.js';
export type * from './transition/protocols.js';
export { Transition, transitionAround } from './transition/transition.js';
