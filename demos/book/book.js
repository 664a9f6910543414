const pager = document.querySelector('ui-page-view-controller');
const slider = document.querySelector('ui-slider');
const place = document.querySelector('.place');
const pages = [...pager.children];

pager.delegate = {
  spineLocationFor(_, orientation) {
    const isOpen = orientation.startsWith('landscape');
    pager.classList.toggle('open', isOpen);
    if (!isOpen) return 'min';
    // The cover lies alone, so odd pages are on the left.
    const left = pager.currentIndex - ((pager.currentIndex + 1) % 2);
    pager.setViewControllers([pages[left] ?? null, pages[left + 1]]);
    return 'mid';
  },
};

slider.maximumValue = pages.length - 1;
slider.addTarget({ action: () => (pager.currentIndex = slider.value), for: 'valueChanged' });
pager.addEventListener('pagechange', ({ detail: { index } }) => {
  slider.setValue(index, { animated: !slider.isTracking });
  slider.ariaValueText = place.textContent = index ? `${index} of ${slider.maximumValue}` : 'Cover';
});
