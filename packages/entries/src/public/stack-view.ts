export {
  UIStackView,
  type UIStackViewAlignment,
  type UIStackViewDistribution,
  type UIStackViewInit,
} from '@uikit-elements/layout';
