// The screens and the ways between them are in the markup. This keeps the journal.
{
  const MILES_PER_KM = 0.6214;
  const FEET_PER_METRE = 3.281;

  const find = (selector) => document.querySelector(selector);
  const [journal, trail, log, entries, form] = [
    '#journal',
    '#trail',
    '#log',
    '#entries',
    'form',
  ].map(find);
  const animated = { animated: true };
  let shownTrail;

  function showFigures() {
    const isImperial = find('#imperial').isOn;
    const walks = [...entries.querySelectorAll('[data-km]')].map(({ dataset }) => +dataset.km);
    find('#count').textContent = walks.length;
    find('#total').dataset.km = walks.reduce((sum, km) => sum + km, 0);
    find('#longest').dataset.km = Math.max(0, ...walks);
    find('.reading').dataset.km = find('#distance').value;
    for (const figure of document.querySelectorAll('[data-km]')) {
      const distance = figure.dataset.km * (isImperial ? MILES_PER_KM : 1);
      figure.textContent = `${distance.toFixed(1)} ${isImperial ? 'mi' : 'km'}`;
    }
    const ascent = Math.round((shownTrail?.ascent ?? 0) * (isImperial ? FEET_PER_METRE : 1));
    find('#ascent').textContent = `${ascent} ${isImperial ? 'ft' : 'm'}`;
  }

  // Explore

  find('#explore').addEventListener('click', ({ target }) => {
    const row = document.getElementById(target.closest('[data-trail]')?.dataset.trail);
    if (!row) return;
    shownTrail = row.dataset;
    trail.title = row.querySelector('.headline').textContent;
    trail.querySelector('[data-km]').dataset.km = shownTrail.distance;
    find('.hero').replaceChildren(row.querySelector('.art').cloneNode(true));
    find('#time').textContent = shownTrail.time;
    find('#about').textContent = shownTrail.about;
    showFigures();
  });

  // The sheet

  function followForm() {
    find('#save').isEnabled = !!find('#place').text.trim();
    showFigures();
  }

  function cancel() {
    if (log.isModalInPresentation) log.present(find('#discard'), animated);
    else log.dismiss(animated);
  }

  function save() {
    if (!find('#save').isEnabled || log.isBeingDismissed) return;
    const walk = new FormData(form);
    const entry = document.importNode(find('#entry').content.firstElementChild, true);
    entry.querySelector('.headline').textContent = walk.get('place');
    entry.querySelector('.subheadline').textContent = walk.get('note');
    entry.querySelector('[data-km]').dataset.km = walk.get('distance');
    entry.classList.toggle('favourite', walk.has('favourite'));
    entries.prepend(entry);
    showFigures();
    if (find('#badges').isOn && journal.tabBarController.selectedViewController !== journal) {
      journal.tabBarItem.badgeValue = +journal.tabBarItem.badgeValue + 1;
    }
    log.dismiss(animated);
  }

  log.addEventListener('viewwillappear', () => {
    // It is also sent when a drag lets the sheet spring back.
    if (!log.isBeingPresented) return;
    form.reset();
    log.isModalInPresentation = false;
    if (trail.view.window) {
      find('#place').text = trail.title;
      find('#distance').value = shownTrail.distance;
    }
    followForm();
  });
  form.addEventListener('input', () => {
    log.isModalInPresentation = true;
    followForm();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    save();
  });
  find('#save').action = save;
  find('#cancel').action = cancel;
  log.addEventListener('didattempttodismiss', cancel);

  const onConfirm = (alert, handler) => {
    find(`${alert} > [action-style=destructive]`).handler = handler;
  };
  onConfirm('#discard', () => log.dismiss(animated));

  // Journal and settings

  const clearBadge = () => (journal.tabBarItem.badgeValue = null);
  journal.addEventListener('viewdidappear', clearBadge);
  onConfirm('#erase', () => {
    entries.replaceChildren();
    clearBadge();
    showFigures();
  });
  find('#badges').addEventListener('change', clearBadge);
  find('#imperial').addEventListener('change', showFigures);
  find('#appearance').addEventListener('change', ({ target }) => {
    document.documentElement.style.colorScheme = target.value;
    find('#appearance-name').textContent = target.labels[0].textContent.trim();
  });
  showFigures();
}
