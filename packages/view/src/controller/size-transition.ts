import { checkLabels } from '@uikit-elements/geometry';
import { coerce, functionType, guarded } from '@uikit-elements/element';
import { afterLayout } from '../layout/layout-pass.js';

type Block = (context: UIViewControllerSizeCoordinator) => void;

/** Lets a controller act once its views have their new size. It is its own context. */
export interface UIViewControllerSizeCoordinator {
  /** Runs each block, in that order, after the layout at the new size and before it is painted. */
  animate(labels: { alongsideTransition?: Block | null; completion?: Block | null }): boolean;
}

export const sizeCoordinator: UIViewControllerSizeCoordinator = {
  animate(labels) {
    const call = 'UIViewControllerSizeCoordinator.animate';
    const names = ['alongsideTransition', 'completion'] as const;
    checkLabels(call, labels ?? null, names);
    const blocks = names.map(
      (name) => labels[name] && coerce(functionType, labels[name], `${call}: ${name}`),
    );
    afterLayout(() => blocks.forEach((block) => guarded(() => block?.(sizeCoordinator))));
    return true;
  },
};
