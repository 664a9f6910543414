const { NSLayoutConstraint } = UIKit;
const [stage, card, photo, title, story, facts, lines, slider, shows, mirrors] =
  'stage card photo title story facts lines width shows mirrors'
    .split(' ')
    .map((id) => document.getElementById(id));

/** Points: the card's least width, and the least at which the picture fits beside the text. */
const NARROWEST = 190;
const ROOMY = 290;

const views = { photo, title, story, facts };
const metrics = { margin: 20, gap: 14 };
const format = (withVisualFormat, ...options) =>
  NSLayoutConstraint.constraints({ withVisualFormat, options, metrics, views });

const beside = [
  ...format('H:|-margin-[photo(96)]-margin-[title]-margin-|', 'alignAllTop'),
  ...format('V:|-margin-[photo(96)]-(>=margin)-|'),
];
const above = [
  ...format('H:|-margin-[photo]-margin-|'),
  ...format('V:|-margin-[photo]-margin-[title]', 'alignAllLeading', 'alignAllTrailing'),
  photo.heightAnchor.constraint({ equalTo: photo.widthAnchor, multiplier: 0.6 }),
];
const width = card.widthAnchor.constraint({ equalToConstant: ROOMY });

for (const view of [card, ...Object.values(views)]) {
  view.translatesAutoresizingMaskIntoConstraints = false;
}
NSLayoutConstraint.activate([
  width,
  card.centerXAnchor.constraint({ equalTo: stage.centerXAnchor }),
  card.centerYAnchor.constraint({ equalTo: stage.centerYAnchor }),
  ...format(
    'V:[title]-gap-[story]-gap-[facts]-(>=margin,margin@200)-|',
    'alignAllLeading',
    'alignAllTrailing',
  ),
]);

function draw(tag, attributes, text = '') {
  const element = document.createElementNS(lines.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  lines.append(element);
}

const rectOf = (view) => view.convert(view.bounds, { to: stage });

function edgeOf(view, attribute) {
  const { minX, maxX, minY, maxY } = rectOf(view);
  const [leading, trailing] = mirrors.isOn ? [maxX, minX] : [minX, maxX];
  return { leading, trailing, top: minY, bottom: maxY }[attribute];
}

/** A beam between the two edges of a gap, across the middle of the subview that it places. */
function drawGap({ firstItem, firstAttribute, secondItem, secondAttribute, relation, constant }) {
  const [from, to] = [edgeOf(secondItem, secondAttribute), edgeOf(firstItem, firstAttribute)];
  const { midX, midY } = rectOf(firstItem === card ? secondItem : firstItem);
  const isVertical = /top|bottom/.test(firstAttribute);
  const d = isVertical
    ? `M${midX - 4} ${from}h8m-4 0V${to}m-4 0h8`
    : `M${from} ${midY - 4}v8m0-4H${to}m0-4v8`;
  const isLoose = relation !== 'equal';
  draw('path', { d, class: isLoose ? 'loose' : '' });
  const middle = (from + to) / 2;
  const place = isVertical
    ? { x: midX + 7, y: middle + 4 }
    : { x: middle, y: midY - 6, 'text-anchor': 'middle' };
  draw('text', place, `${isLoose ? '≥ ' : ''}${constant}`);
}

function drawConstraints() {
  lines.replaceChildren();
  if (!shows.isOn) return;
  for (const { minX, minY, maxX, maxY } of card.subviews.map(rectOf)) {
    draw('path', { d: `M${minX} ${minY}H${maxX}V${maxY}H${minX}z`, class: 'frame' });
  }
  card.constraints
    .filter(({ secondItem, constant, priority }) => secondItem && constant && priority === 1000)
    .forEach(drawGap);
  const { minX, maxX, midX, minY } = rectOf(card);
  draw('path', { d: `M${minX} ${minY - 18}v8m0-4H${maxX}m0-4v8` });
  draw('text', { x: midX, y: minY - 20, 'text-anchor': 'middle' }, `width = ${width.constant}`);
}

function update() {
  const widest = Math.min(stage.bounds.width, 520);
  width.constant = Math.round(NARROWEST + slider.value * (widest - NARROWEST));
  const [wanted, other] = width.constant < ROOMY ? [above, beside] : [beside, above];
  NSLayoutConstraint.deactivate(other);
  NSLayoutConstraint.activate(wanted);
  card.dir = mirrors.isOn ? 'rtl' : 'ltr';
  card.setNeedsLayout();
  stage.layoutIfNeeded();
  drawConstraints();
}

for (const control of [slider, shows, mirrors]) {
  control.addTarget({ action: update, for: 'valueChanged' });
}
new ResizeObserver(() => requestAnimationFrame(update)).observe(stage);
update();
