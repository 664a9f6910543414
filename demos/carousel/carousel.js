const { CGAffineTransform, UICollectionViewCell, UICollectionViewFlowLayout } = UIKit;

const places = [
  ['Amber Pass', 'Two days on foot, hut to hut'],
  ['Still Water', 'A morning by canoe'],
  ['Violet Ridge', 'Best in the hour before dusk'],
  ['The Long Dunes', 'Eleven kilometres of sand'],
  ['Heron Valley', 'An easy loop by bicycle'],
  ['North Light', 'A cabin above the tree line'],
  ['Ember Hills', 'Warm springs at the top'],
];

class CarouselLayout extends UICollectionViewFlowLayout {
  prepare() {
    const { width, height } = this.collectionView.bounds;
    const margin = Math.round(width * 0.13);
    this.scrollDirection = 'horizontal';
    this.minimumLineSpacing = 4;
    this.itemSize = [width - 2 * margin, height];
    this.sectionInset = [0, margin, 0, margin];
  }

  shouldInvalidateLayout() {
    return true;
  }

  /** Cards shrink as they leave the middle. */
  layoutAttributesForElements(rect) {
    const { midX } = this.collectionView.bounds;
    return super.layoutAttributesForElements(rect).map((attributes) => {
      const away = Math.min(Math.abs(attributes.center.x - midX) / attributes.size.width, 1);
      const scale = 1 - 0.1 * away;
      attributes.transform = new CGAffineTransform(scale, 0, 0, scale, 0, 0);
      return attributes;
    });
  }

  targetContentOffset(proposed, velocity) {
    const { bounds } = this.collectionView;
    const all = this.layoutAttributesForElements(bounds.with({ x: proposed.x }));
    // However gentle, a flick goes on to the next card rather than back.
    const onward = all.filter(({ center }) => (center.x - bounds.midX) * velocity.x > 0);
    const [x = proposed.x] = (onward.length ? onward : all)
      .map(({ center }) => center.x - bounds.width / 2)
      .sort((a, b) => Math.abs(a - proposed.x) - Math.abs(b - proposed.x));
    return [x, proposed.y];
  }
}

class PlaceCell extends UICollectionViewCell {
  #picture = Object.assign(new Image(), { alt: '', draggable: false });
  #name = Object.assign(document.createElement('h2'), { className: 'title' });
  #note = Object.assign(document.createElement('p'), { className: 'subheadline' });

  constructor() {
    super();
    this.className = 'card';
    this.contentView.append(this.#picture, this.#name, this.#note);
  }

  show(index) {
    this.#picture.src = window.artwork(index + 3, 100, 160);
    [this.#name.textContent, this.#note.textContent] = places[index];
  }
}

const carousel = document.querySelector('ui-collection-view');
const dots = document.querySelector('ui-page-control');

function showPlace(item) {
  carousel.scrollToItem({
    at: { section: 0, item },
    position: 'centeredHorizontally',
    animated: true,
  });
}

carousel.collectionViewLayout = new CarouselLayout();
carousel.register(PlaceCell, { forCellWithReuseIdentifier: 'place' });
carousel.dataSource = {
  numberOfItemsInSection: () => places.length,
  cellForItemAt(view, indexPath) {
    const cell = view.dequeueReusableCell({ withReuseIdentifier: 'place', for: indexPath });
    cell.show(indexPath.item);
    return cell;
  },
};
carousel.delegate = {
  didSelectItemAt: (view, indexPath) => showPlace(indexPath.item),
  scrollViewDidScroll(view) {
    const middle = view.indexPathForItem({ at: [view.bounds.midX, view.bounds.midY] });
    if (middle) dots.currentPage = middle.item;
  },
};
dots.numberOfPages = places.length;
dots.addTarget({ action: () => showPlace(dots.currentPage), for: 'valueChanged' });
