import {
  coerce,
  functionType,
  lengthType,
  numberWhere,
  optionSetType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { namedCurve, type Curve, type UIViewAnimationCurve } from './curves.js';

const CURVES = {
  curveEaseInOut: 'easeInOut',
  curveEaseIn: 'easeIn',
  curveEaseOut: 'easeOut',
  curveLinear: 'linear',
} as const satisfies Record<string, UIViewAnimationCurve>;

const COMMON = [
  'layoutSubviews',
  'allowUserInteraction',
  'beginFromCurrentState',
  'repeat',
  'autoreverse',
  'overrideInheritedDuration',
  'overrideInheritedCurve',
  'overrideInheritedOptions',
  'curveEaseInOut',
  'curveEaseIn',
  'curveEaseOut',
  'curveLinear',
] as const;

const TRANSITIONS = [
  'allowAnimatedContent',
  'showHideTransitionViews',
  'transitionFlipFromLeft',
  'transitionFlipFromRight',
  'transitionFlipFromTop',
  'transitionFlipFromBottom',
  'transitionCurlUp',
  'transitionCurlDown',
  'transitionCrossDissolve',
] as const;

const CALCULATION_MODES = [
  'calculationModeLinear',
  'calculationModeDiscrete',
  'calculationModePaced',
  'calculationModeCubic',
  'calculationModeCubicPaced',
] as const;

/** The options of `UIView.animate` and `UIView.transition`. */
export type UIViewAnimationOptions = readonly (typeof COMMON | typeof TRANSITIONS)[number][];
/** The options of `UIView.animateKeyframes`. */
export type UIViewKeyframeAnimationOptions = readonly (
  typeof COMMON | typeof CALCULATION_MODES
)[number][];
export type Option = (UIViewAnimationOptions | UIViewKeyframeAnimationOptions)[number];

export const optionsType = /* @__PURE__ */ optionSetType<Option>(...COMMON, ...TRANSITIONS);
export const keyframeOptionsType = /* @__PURE__ */ optionSetType<Option>(
  ...COMMON,
  ...CALCULATION_MODES,
);
export const fractionType = /* @__PURE__ */ numberWhere(
  'a number from 0 to 1',
  (value) => value >= 0 && value <= 1,
);
export const bounceType = /* @__PURE__ */ numberWhere(
  'a number between -1 and 1',
  (value) => Math.abs(value) < 1,
);

/** The labels that every kind of animation takes. */
export interface Labels<Options extends readonly Option[] = UIViewAnimationOptions> {
  /** One option, or a list of them. */
  options?: Options | Options[number];
  /** Told whether the animation ran to its end. */
  completion?: ((finished: boolean) => void) | null;
}

/** An animation as it was asked for. Times are in seconds. */
export interface Request {
  duration: number;
  delay: number;
  curve: Curve;
  options: readonly Option[];
  /** How often it plays, if the options do not say. There and back counts once. */
  repeatCount?: number;
  completion?: ((finished: boolean) => void) | null | undefined;
}

export const curveNameIn = (options: readonly Option[]): UIViewAnimationCurve =>
  CURVES[options.find((name): name is keyof typeof CURVES => name in CURVES) ?? 'curveEaseInOut'];

/** Checks the labels of a call, the first of which holds the duration unless that is given. */
export function readRequest(
  call: string,
  given: object,
  labels: readonly string[],
  type = optionsType,
  duration?: number,
): Request {
  checkLabels(call, given ?? null, [...labels, 'options', 'completion']);
  const values = given as Record<string, unknown>;
  const options = coerce(type, values.options ?? [], `${call}: options`);
  return {
    duration: duration ?? coerce(lengthType, values[labels[0]!], `${call}: ${labels[0]}`),
    delay: coerce(lengthType, values.delay ?? 0, `${call}: delay`),
    curve: namedCurve(curveNameIn(options)),
    options,
    completion:
      values.completion == null
        ? null
        : coerce(functionType, values.completion, `${call}: completion`),
  };
}

export const readBlock = (call: string, block: unknown): (() => void) =>
  coerce(functionType, block, `${call}: animations`);
