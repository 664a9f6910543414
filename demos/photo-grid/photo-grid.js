const {
  NSDiffableDataSourceSnapshot,
  UICollectionReusableView,
  UICollectionView,
  UICollectionViewCell,
  UICollectionViewDiffableDataSource,
  UICollectionViewFlowLayout,
} = UIKit;

const PHOTO_COUNT = 10_000;
const GAP = 2;

class GridLayout extends UICollectionViewFlowLayout {
  constructor(columns) {
    super();
    this.columns = columns;
    this.minimumLineSpacing = this.minimumInteritemSpacing = GAP;
    this.headerReferenceSize = [0, 44];
    this.sectionHeadersPinToVisibleBounds = true;
  }

  prepare() {
    const side = Math.max((this.collectionView.clientWidth + GAP) / this.columns - GAP, 1);
    this.itemSize = [side, side];
  }
}

class PhotoCell extends UICollectionViewCell {
  picture = Object.assign(new Image(), { draggable: false });

  constructor() {
    super();
    const badge = Object.assign(document.createElement('span'), { className: 'badge' });
    badge.append(Object.assign(document.createElement('span'), { className: 'icon icon-check' }));
    this.className = 'photo';
    this.append(this.picture, badge);
  }
}

const grid = document.querySelector('ui-collection-view');
const [zoom, shuffle, remove, summary] = ['#zoom', '#shuffle', '#delete', '.toolbar p'].map(
  (selector) => document.querySelector(selector),
);

grid.contentInset = [44, 0, 44, 0];
grid.collectionViewLayout = new GridLayout(4);
grid.register(PhotoCell, { forCellWithReuseIdentifier: 'photo' });
grid.register(UICollectionReusableView, {
  forSupplementaryViewOfKind: UICollectionView.elementKindSectionHeader,
  withReuseIdentifier: 'month',
});

const source = new UICollectionViewDiffableDataSource({
  collectionView: grid,
  cellProvider(view, indexPath, photo) {
    const cell = view.dequeueReusableCell({ withReuseIdentifier: 'photo', for: indexPath });
    cell.picture.src = window.artwork(photo);
    cell.picture.alt = `Landscape ${photo + 1}`;
    return cell;
  },
});
source.supplementaryViewProvider = (view, ofKind, indexPath) => {
  const header = view.dequeueReusableSupplementaryView({
    ofKind,
    withReuseIdentifier: 'month',
    for: indexPath,
  });
  header.className = 'month headline';
  header.textContent = source.sectionIdentifier({ for: indexPath.section });
  return header;
};

function showSummary() {
  const { length } = grid.indexPathsForSelectedItems;
  const total = source.snapshot().numberOfItems.toLocaleString('en');
  summary.textContent = length ? `${length} Selected` : `${total} Photos`;
  remove.disabled = !length;
}

/** Applies a change to what is shown. */
function edit(change) {
  const snapshot = source.snapshot();
  change(snapshot);
  source.apply(snapshot);
  showSummary();
}

grid.delegate = { didSelectItemAt: showSummary, didDeselectItemAt: showSummary };

remove.addEventListener('click', () =>
  edit((snapshot) => {
    snapshot.deleteItems(
      grid.indexPathsForSelectedItems.map((path) => source.itemIdentifier({ for: path })),
    );
    snapshot.deleteSections(
      snapshot.sectionIdentifiers.filter((month) => !snapshot.numberOfItemsInSection(month)),
    );
  }),
);

shuffle.addEventListener('click', () =>
  edit((snapshot) => {
    for (const section of new Set(grid.indexPathsForVisibleItems.map((path) => path.section))) {
      const month = source.sectionIdentifier({ for: section });
      const photos = snapshot.itemIdentifiersInSection(month);
      snapshot.deleteItems(photos);
      while (photos.length) {
        snapshot.appendItems(photos.splice(Math.random() * photos.length, 1), { toSection: month });
      }
    }
  }),
);

zoom.addEventListener('click', () => {
  const isSmall = grid.collectionViewLayout.columns === 4;
  zoom.textContent = isSmall ? 'Smaller' : 'Larger';
  grid.setCollectionViewLayout(new GridLayout(isSmall ? 2 : 4), { animated: true });
});

const library = new NSDiffableDataSourceSnapshot();
const monthFormat = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric' });
for (let photo = 0, age = 0; photo < PHOTO_COUNT; age++) {
  const length = Math.min(11 + ((age * 37) % 90), PHOTO_COUNT - photo);
  library.appendSections([monthFormat.format(new Date(2025, 8 - age))]);
  library.appendItems(Array.from({ length }, () => photo++));
}
source.applySnapshotUsingReloadData(library);
showSummary();
