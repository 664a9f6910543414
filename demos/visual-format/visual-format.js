const [examples, source, fault, canvas] = ['examples', 'source', 'fault', 'canvas'].map((id) =>
  document.getElementById(id),
);

const EXAMPLES = {
  Sidebar: `gap=12
H:|-gap-[red]-gap-|
H:|-gap-[green(90)]-gap-[blue]-gap-|
  alignAllTop alignAllBottom
V:|-gap-[red(64)]-gap-[green]-gap-|`,
  Thirds: `H:|-[red]-[green(red)]-[blue(red)]-|
  alignAllTop alignAllBottom
V:|-[red]-|`,
  Priorities: `H:|-[red(500@750)]-(>=60)-|
H:[green(120)]; H:[blue(>=60,20@250)]
V:|-[red(60)]-[green(red)]-[blue]-|
  alignAllCenterX`,
};

function apply() {
  let problem;
  try {
    canvas.constraints = source.value;
  } catch (error) {
    problem = error.message.replace('UIView.constraints: ', '');
  }
  source.ariaInvalid = `${!!problem}`;
  fault.textContent = problem ?? `${canvas.constraints.length} constraints`;
  for (const button of examples.arrangedSubviews) {
    button.ariaPressed = `${EXAMPLES[button.textContent] === source.value}`;
  }
}

function show(name) {
  source.value = EXAMPLES[name];
  apply();
}

for (const name of Object.keys(EXAMPLES)) {
  const button = document.createElement('button');
  button.textContent = name;
  button.addEventListener('click', () => show(name));
  examples.addArrangedSubview(button);
}
source.addEventListener('input', apply);
show('Sidebar');
