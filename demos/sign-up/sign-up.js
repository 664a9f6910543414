const pager = document.querySelector('ui-page-view-controller');
const form = document.querySelector('form');
const fields = [...form.querySelectorAll('ui-text-field')];
const done = document.querySelector('#done');
const fieldNamed = (name) => fields.find((field) => field.name === name);
const errorOf = (field) => document.getElementById(`${field.name}-error`);

for (const button of document.querySelectorAll('[data-step]')) {
  button.addEventListener('click', () =>
    pager.setCurrentIndex(Number(button.dataset.step), { animated: true }),
  );
}

/** Points: the form's padding plus most of its large title's line. */
const LARGE_TITLE_HEIGHT = 36;

document.querySelector('#account').delegate = {
  scrollViewDidScroll({ contentOffset, adjustedContentInset }) {
    const isScrolled = contentOffset.y + adjustedContentInset.top > LARGE_TITLE_HEIGHT;
    document.querySelector('.navigation-bar').classList.toggle('scrolled', isScrolled);
  },
};

/** Shows what is wrong with a field, if anything, and returns whether it is valid. */
function validate(field) {
  const isMismatch = field.name === 'verify' && field.text !== fieldNamed('password').text;
  field.setCustomValidity(isMismatch ? field.dataset.hint : '');
  const { valid, valueMissing } = field.validity;
  const message = valueMissing ? 'This is required.' : field.dataset.hint;
  errorOf(field).textContent = valid ? '' : message;
  const input = field.querySelector('input');
  input.setAttribute('aria-invalid', !valid);
  input.setAttribute('aria-describedby', errorOf(field).id);
  return valid;
}

const fieldDelegate = {
  textFieldShouldReturn(field) {
    const next = fields[fields.indexOf(field) + 1];
    if (!next) return true;
    // Not on every loss of focus: a message that appears then moves the button being pressed.
    validate(field);
    next.becomeFirstResponder();
    return false;
  },
};
for (const field of fields) field.delegate = fieldDelegate;

form.addEventListener('input', () => {
  fields.filter((field) => errorOf(field).textContent).forEach(validate);
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const [firstInvalid] = fields.filter((field) => !validate(field));
  if (firstInvalid) {
    firstInvalid.becomeFirstResponder();
    return;
  }
  const values = new FormData(form);
  for (const cell of done.querySelectorAll('[data-shows]')) {
    cell.textContent = values.get(cell.dataset.shows);
  }
  pager.hidden = true;
  done.isHidden = false;
  done.querySelector('h1').focus();
});

document.querySelector('#restart').addEventListener('click', () => {
  form.reset();
  done.isHidden = true;
  pager.hidden = false;
  const scrollView = fields[0].superview;
  scrollView.contentOffset = { x: 0, y: -scrollView.adjustedContentInset.top };
  pager.currentIndex = 0;
  pager.focus();
});
