const pager = document.querySelector('ui-page-view-controller');
const slider = document.querySelector('ui-slider');
const place = document.querySelector('.place');

slider.maximumValue = pager.children.length - 1;
slider.addTarget({ action: () => (pager.currentIndex = slider.value), for: 'valueChanged' });
pager.addEventListener('pagechange', ({ detail: { index } }) => {
  slider.setValue(index, { animated: !slider.isTracking });
  slider.ariaValueText = place.textContent = index ? `${index} of ${slider.maximumValue}` : 'Cover';
});
