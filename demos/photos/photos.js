const { UIScrollView, UITapGestureRecognizer } = UIKit;

const DOUBLE_TAP_SCALE = 3;
const pager = document.querySelector('ui-page-view-controller');
const strip = document.querySelector('.strip');

const imageOf = ({ url, title }) => Object.assign(new Image(), { src: url, alt: title });

function toggleZoom(tap) {
  const page = tap.view;
  if (page.zoomScale > 1) return page.setZoomScale(1, { animated: true });
  const photo = page.subviews[0];
  const { x, y } = tap.location({ in: photo });
  const width = page.bounds.width / DOUBLE_TAP_SCALE;
  const height = page.bounds.height / DOUBLE_TAP_SCALE;
  return page.zoom({ to: [x - width / 2, y - height / 2, width, height], animated: true });
}

function pageFor(scene) {
  const page = new UIScrollView();
  page.maximumZoomScale = 6;
  page.contentInsetAdjustmentBehavior = 'never';
  page.showsHorizontalScrollIndicator = page.showsVerticalScrollIndicator = false;
  page.tabIndex = 0;

  const photo = document.createElement('ui-view');
  photo.style.setProperty('--ratio', 900 / scene.height);
  photo.append(imageOf(scene));
  page.addSubview(photo);

  const doubleTap = new UITapGestureRecognizer({ action: toggleZoom });
  doubleTap.numberOfTapsRequired = 2;
  page.addGestureRecognizer(doubleTap);
  page.addEventListener('viewdiddisappear', () => (page.zoomScale = 1));
  return page;
}

function thumbnailFor(scene, index) {
  const button = document.createElement('button');
  button.append(imageOf(scene));
  button.addEventListener('click', () => pager.setCurrentIndex(index, { animated: true }));
  return button;
}

function describe(current) {
  const { title, time } = window.scenes[current];
  document.querySelector('.album-bar h1').textContent = title;
  document.querySelector('.album-bar p').textContent = `Today ${time}`;
  [...strip.children].forEach((button, index) => (button.ariaCurrent = `${index === current}`));
}

pager.append(...window.scenes.map(pageFor));
strip.append(...window.scenes.map(thumbnailFor));
pager.addEventListener('pagechange', ({ detail }) => describe(detail.index));
describe(0);
