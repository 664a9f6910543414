const { CGAffineTransform } = UIKit;
const [screenView, stage, card] = ['.screen', '.stage', '.card'].map((name) =>
  document.querySelector(name),
);

/** Milliseconds for which a tile keeps the outcome of an attempt. */
const LINGER = 900;
const AT_REST = { x: 0, y: 0, scale: 1, angle: 0 };
const pose = { ...AT_REST };

function place(change) {
  const { x, y, scale, angle } = Object.assign(pose, change);
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  card.transform = new CGAffineTransform(cos, sin, -sin, cos, x, y);
}

/** Adds a recognizer and its tile. What `action` returns is shown under the state. */
function add(name, Recognizer, view, action, properties) {
  const tile = document.createElement('li');
  const [title, state, detail] = ['b', 'span', 'span'].map((tag) => document.createElement(tag));
  let timer;
  const show = (text, note = '') => {
    clearTimeout(timer);
    tile.dataset.state = state.textContent = text;
    detail.textContent = note;
  };
  // A failure sends no action, but every attempt ends in `reset`.
  class Shown extends Recognizer {
    reset() {
      show(this.state, detail.textContent);
      timer = setTimeout(() => show('possible'), LINGER);
      super.reset();
    }
  }
  title.textContent = name;
  show('possible');
  tile.append(title, state, detail);
  document.querySelector('.states').append(tile);
  const recognizer = new Shown({ action: (sender) => show(sender.state, action(sender)) });
  view.addGestureRecognizer(Object.assign(recognizer, properties));
  return recognizer;
}

const format = ({ x, y }) => `${Math.round(x)}, ${Math.round(y)}`;
const where = (recognizer) => format(recognizer.location({ in: stage }));
const delegate = { shouldRecognizeSimultaneouslyWith: (_, other) => other.delegate === delegate };

const tap = add('Tap', UIKit.UITapGestureRecognizer, card, (sender) => {
  card.classList.toggle('tinted');
  return where(sender);
});
const doubleTap = add(
  'Double tap',
  UIKit.UITapGestureRecognizer,
  card,
  (sender) => {
    place({ scale: pose.scale > 1 ? 1 : 1.5 });
    return where(sender);
  },
  { numberOfTapsRequired: 2 },
);
tap.require({ toFail: doubleTap });

add(
  'Long press',
  UIKit.UILongPressGestureRecognizer,
  card,
  (press) => {
    card.classList.toggle('lifted', press.state === 'began' || press.state === 'changed');
    return where(press);
  },
  { delegate },
);
add(
  'Pan',
  UIKit.UIPanGestureRecognizer,
  card,
  (pan) => {
    const { x, y } = pan.translation({ in: stage });
    pan.setTranslation([0, 0], { in: stage });
    place({ x: pose.x + x, y: pose.y + y });
    return format(pose);
  },
  { delegate },
);
add(
  'Pinch',
  UIKit.UIPinchGestureRecognizer,
  card,
  (pinch) => {
    place({ scale: Math.min(Math.max(pose.scale * pinch.scale, 0.5), 3) });
    pinch.scale = 1;
    return `${pose.scale.toFixed(2)}×`;
  },
  { delegate },
);
add(
  'Rotation',
  UIKit.UIRotationGestureRecognizer,
  card,
  (turn) => {
    place({ angle: pose.angle + turn.rotation });
    turn.rotation = 0;
    return `${Math.round((pose.angle * 180) / Math.PI)}°`;
  },
  { delegate },
);
add('Swipe', UIKit.UISwipeGestureRecognizer, stage, where, {
  direction: ['left', 'right', 'up', 'down'],
});
add(
  'Screen edge',
  UIKit.UIScreenEdgePanGestureRecognizer,
  screenView,
  (pan) => format(pan.translation({ in: stage })),
  { edges: 'left' },
);
add('Hover', UIKit.UIHoverGestureRecognizer, card, where);

screenView.querySelector('button').addEventListener('click', () => place(AT_REST));
