/** Each chapter has a dot, and starts at a page. */
const CHAPTERS = [
  { title: 'Welcome', start: 0 },
  { title: 'About you', start: 3 },
  { title: 'Good to know', start: 7 },
];

const find = (selector) => document.querySelector(selector);
const pager = find('ui-page-view-controller');
const [form, back, next] = ['form', '.back', '.next'].map(find);
const steps = [...pager.children];

const indexOf = (step) => steps.indexOf(step);
const chapterOf = (step) => CHAPTERS.findLastIndex(({ start }) => start <= indexOf(step));
const isLocked = (step) => step.contains(form) && form.matches(':invalid');

function update() {
  const [step] = pager.viewControllers;
  find('h1').textContent = CHAPTERS[chapterOf(step)].title;
  back.isEnabled = step !== steps[0];
  next.isEnabled = !isLocked(step);
  next.setTitle(step === steps.at(-1) ? 'Start Over' : null, { for: 'normal' });
  for (const slider of document.querySelectorAll('ui-slider')) {
    slider.previousElementSibling.textContent = slider.value;
  }
  const name = new FormData(form).get('name').trim();
  find('.summary').textContent =
    `Your windowsill is ready, ${name}. The first list comes tomorrow.`;
}

function turn(by) {
  const index = (indexOf(pager.viewControllers[0]) + by) % steps.length;
  pager.setViewControllers([steps[index]], {
    direction: by > 0 && index ? 'forward' : 'reverse',
    animated: true,
  });
}

pager.dataSource = {
  viewControllerBefore: (pager, step) => steps[indexOf(step) - 1] ?? null,
  viewControllerAfter: (pager, step) =>
    isLocked(step) ? null : (steps[indexOf(step) + 1] ?? null),
  presentationCount: () => CHAPTERS.length,
  presentationIndex: (pager) => indexOf(pager.viewControllers[0]),
  indicatorIndex: (pager, step) => chapterOf(step),
};
pager.addEventListener('pagechange', update);
pager.addEventListener('input', update);
form.addEventListener('input', () => pager.invalidateNeighbors());
form.addEventListener('submit', (event) => {
  event.preventDefault();
  turn(1);
});
back.addTarget({ action: () => turn(-1), for: 'touchUpInside' });
next.addTarget({ action: () => turn(1), for: 'touchUpInside' });
