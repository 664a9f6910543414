import { defineElements } from '@uikit-elements/element';
import {
  UICollectionReusableView,
  UICollectionView,
  UICollectionViewCell,
} from '@uikit-elements/lists';

export * from './view.js';
export * from './public/collection-view.js';
export * from './refresh-control.js';

defineElements(UICollectionView, UICollectionReusableView, UICollectionViewCell);
