const form = document.querySelector('form');
const fields = [...form.querySelectorAll('ui-text-field')];
const [card, expiry, code] = fields;
const note = form.querySelector('ui-text-view');

const digitsOf = (text) => text.replace(/\D/g, '');

const BRANDS = [
  { name: 'VISA', prefix: /^4/, groups: [4, 4, 4, 4] },
  { name: 'MC', prefix: /^(5[1-5]|2[2-7])/, groups: [4, 4, 4, 4] },
  { name: 'AMEX', prefix: /^3[47]/, groups: [4, 6, 5] },
  { name: '', prefix: /^/, groups: [4, 4, 4, 4, 3] },
];
const brandOf = (digits) => BRANDS.find(({ prefix }) => prefix.test(digits));

/** The digits in groups of those sizes, or null if there are too many. */
function grouped(digits, sizes, separator) {
  const rest = [...digits];
  const groups = sizes.map((size) => rest.splice(0, size).join(''));
  return rest.length ? null : groups.filter(Boolean).join(separator);
}

const formats = new Map([
  [card, (digits) => grouped(digits, brandOf(digits).groups, ' ')],
  // Autofill may give the year in full.
  [expiry, (digits) => grouped(digits.replace(/^(\d\d)20(\d\d)$/, '$1$2'), [2, 2], '/')],
  [code, (digits) => grouped(digits, [4], '')],
]);

function passesLuhnCheck(digits) {
  const values = [...digits].reverse().map((digit, index) => digit * (1 + (index % 2)));
  return values.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

function problemWith(field) {
  if (field.validity.valueMissing) return 'This is required.';
  const digits = digitsOf(field.text);
  if (field === card && !(digits.length >= 13 && passesLuhnCheck(digits))) {
    return 'Check the card number.';
  }
  if (field === expiry && !/^(0[1-9]|1[0-2])\d\d$/.test(digits)) return 'Enter a month and year.';
  if (field === code && !field.validity.valid) return 'Enter 3 or 4 digits.';
  return field.validationMessage;
}

function showProblem(field, problem) {
  const error = document.getElementById(`${field.id}-error`);
  error.textContent = problem;
  field.setAttribute('aria-invalid', !!problem);
  field.setAttribute('aria-describedby', error.id);
  return problem;
}

const delegate = {
  shouldChangeCharactersIn(field, { location, length }, string) {
    const format = formats.get(field);
    if (!format) return true;
    const { text } = field;
    const edited = text.slice(0, location) + string + text.slice(location + length);
    field.text = format(digitsOf(edited)) ?? text;
    return false;
  },
  textFieldShouldReturn(field) {
    (fields[fields.indexOf(field) + 1] ?? note).becomeFirstResponder();
    return false;
  },
};

for (const field of fields) {
  field.delegate = delegate;
  field.addEventListener('input', () => showProblem(field, ''));
}

card.addEventListener('input', () => {
  document.querySelector('#brand').textContent = brandOf(card.text).name;
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const [firstInvalid] = fields.filter((field) => showProblem(field, problemWith(field)));
  firstInvalid?.becomeFirstResponder();
  form.querySelector('[role="status"]').textContent = firstInvalid
    ? ''
    : `Thank you. The card ending in ${digitsOf(card.text).slice(-4)} was not charged.`;
});

/** Points: the form's padding plus most of its large title's line. */
const LARGE_TITLE_HEIGHT = 36;

document.querySelector('ui-scroll-view').delegate = {
  scrollViewDidScroll({ contentOffset, adjustedContentInset }) {
    const isScrolled = contentOffset.y + adjustedContentInset.top > LARGE_TITLE_HEIGHT;
    document.querySelector('.navigation-bar').classList.toggle('scrolled', isScrolled);
  },
};
