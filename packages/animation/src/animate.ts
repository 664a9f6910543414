import { booleanType, coerce, lengthType, numberType, numberWhere } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { bouncySpring, fittedSpring } from './curves.js';
import { bounceType, readBlock, readRequest, type Labels } from './options.js';
import { context } from './context.js';
import { transact } from './transaction.js';

/** Seconds: UIKit's default for `springDuration`. */
const SPRING_DURATION = 0.5;

export type AnimateLabels = Labels & {
  delay?: number;
  /** In whole distances per second. */
  initialSpringVelocity?: number;
  animations: () => void;
} & (
    | { withDuration: number; usingSpringWithDamping?: number }
    | { springDuration?: number; bounce?: number }
  );

export function animate(labels: AnimateLabels): Promise<boolean> {
  const call = 'UIView.animate';
  const given = (labels ?? {}) as unknown as Record<string, unknown>;
  const isBouncy =
    given.withDuration === undefined && (given.springDuration ?? given.bounce) != null;
  const request = readRequest(
    call,
    isBouncy ? { springDuration: SPRING_DURATION, ...labels } : labels,
    [
      ...(isBouncy ? ['springDuration', 'bounce'] : ['withDuration', 'usingSpringWithDamping']),
      'initialSpringVelocity',
      'delay',
      'animations',
    ],
  );
  const read = (label: string, type = numberType): number =>
    coerce(type, given[label] ?? 0, `${call}: ${label}`);
  const velocity = read('initialSpringVelocity');
  if (isBouncy) {
    const bounce = read('bounce', bounceType);
    if (request.duration) request.curve = bouncySpring(request.duration, bounce, velocity);
    request.duration = request.curve.duration ?? 0;
  } else if (given.usingSpringWithDamping != null) {
    const ratio = read('usingSpringWithDamping', lengthType);
    request.curve = fittedSpring(ratio, request.duration, velocity);
  } else if (velocity) {
    throw new TypeError(
      `${call}: initialSpringVelocity needs a spring. Add usingSpringWithDamping.`,
    );
  }
  return transact(request, readBlock(call, given.animations));
}

export function modifyAnimations(labels: {
  withRepeatCount: number;
  autoreverses: boolean;
  animations: () => void;
}): void {
  const call = 'UIView.modifyAnimations';
  checkLabels(call, labels ?? null, ['withRepeatCount', 'autoreverses', 'animations']);
  const countType = numberWhere('a number, 0 or more', (count) => count >= 0);
  const count = coerce(countType, labels.withRepeatCount, `${call}: withRepeatCount`);
  const autoreverses = coerce(booleanType, labels.autoreverses, `${call}: autoreverses`);
  const block = readBlock(call, labels.animations);
  const outer = context.transaction?.request;
  if (!outer) return block();
  const options = outer.options.filter((name) => !/autoreverse|Duration/.test(name));
  options.push('overrideInheritedOptions');
  if (autoreverses) options.push('autoreverse');
  void transact({ ...outer, delay: 0, options, repeatCount: count || 1, completion: null }, block);
}
