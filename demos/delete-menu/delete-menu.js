const {
  UIAction,
  UIImage,
  UIImageView,
  UIKeyCommand,
  UILongPressGestureRecognizer,
  UIMenu,
  UIMenuController,
  UIMenuItem,
  UIResponder,
} = UIKit;

const controller = document.querySelector('ui-view-controller');
const grid = document.querySelector('.photos');
const options = document.querySelector('#options');
const deleted = [];

const svg = (content) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">${content}</svg>`)}`;
const symbol = (path) =>
  new UIImage(
    svg(
      `<path d="${path}" fill="none" stroke="black" stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"/>`,
    ),
  ).withRenderingMode('alwaysTemplate');

function landscape(seed) {
  const hue = [205, 18, 160, 265, 335, 190, 35][seed % 7] + seed;
  const ridge = (level) => {
    const points = [0, 1, 2, 3, 4].map(
      (step) =>
        `${step * 6} ${11 + level * 4 + Math.sin(seed * 5 + step * (2.2 + level)) * (3 - level)}`,
    );
    return `<path d="M0 24L${points.join('L')}V24z" fill="hsl(${hue + level * 8} 38% ${52 - level * 15}%)"/>`;
  };
  return svg(`<linearGradient id="s" x2="0" y2=".7"><stop stop-color="hsl(${hue} 70% 62%)"/><stop offset="1" stop-color="hsl(${hue + 30} 90% 88%)"/></linearGradient>
    <path d="M0 0h24v24H0z" fill="url(#s)"/><circle cx="${5 + ((seed * 5) % 14)}" cy="${5 + (seed % 3)}" r="2.2" fill="#fffbe8"/>${[0, 1, 2].map(ridge).join('')}`);
}

class Photo extends UIImageView {
  constructor(number) {
    super();
    this.number = number;
    this.image = landscape(number);
    this.contentMode = 'scaleAspectFill';
    this.isUserInteractionEnabled = true;
    Object.assign(this, {
      tabIndex: 0,
      role: 'button',
      ariaLabel: `Photo ${number}`,
      ariaHasPopup: 'menu',
    });
    const action = ({ state }) => state === 'began' && this.showMenu();
    this.addGestureRecognizer(new UILongPressGestureRecognizer({ action }));
    // A screen reader clicks with no pointer.
    this.addEventListener('click', ({ detail }) => detail || this.showMenu());
  }

  get canBecomeFirstResponder() {
    return true;
  }

  get keyCommands() {
    return ['\r', ' '].map((input) => new UIKeyCommand({ input, action: 'showMenu' }));
  }

  showMenu() {
    this.becomeFirstResponder();
    UIMenuController.shared.showMenu({ from: this, rect: this.bounds.insetBy({ dx: 0, dy: 12 }) });
  }
}

// No photo has these methods: the actions reach the controller along the responder chain.
Object.assign(controller, {
  duplicatePhoto() {
    const photo = UIResponder.currentFirstResponder;
    photo.after(new Photo(photo.number));
    update();
  },
  deletePhoto() {
    const photo = UIResponder.currentFirstResponder;
    (photo.nextElementSibling ?? photo.previousElementSibling ?? options).becomeFirstResponder();
    photo.removeFromSuperview();
    deleted.push(photo);
    update();
  },
  canPerformAction: () => UIResponder.currentFirstResponder instanceof Photo,
});
controller.addKeyCommand(
  new UIKeyCommand({ input: UIKeyCommand.inputDelete, action: 'deletePhoto' }),
);
UIMenuController.shared.menuItems = [
  new UIMenuItem({ title: 'Duplicate', action: 'duplicatePhoto' }),
  new UIMenuItem({ title: 'Delete', action: 'deletePhoto' }),
];

let direction = 1;
function sort(photos = []) {
  grid.append(...[...grid.children, ...photos].sort((a, b) => (a.number - b.number) * direction));
  update();
}

const choices = (values, choose) =>
  Object.entries(values).map(
    ([title, value], index) =>
      new UIAction({ title, state: index ? 'off' : 'on', handler: () => choose(value) }),
  );
const order = new UIMenu({
  options: ['displayInline', 'singleSelection'],
  children: choices({ 'Oldest First': 1, 'Newest First': -1 }, (value) => {
    direction = value;
    sort();
  }),
});
const size = new UIMenu({
  title: 'Photo Size',
  image: symbol('M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z'),
  options: 'singleSelection',
  children: choices({ Medium: 3, Large: 2, Small: 5 }, (columns) =>
    grid.style.setProperty('--columns', columns),
  ),
});

function update() {
  const count = grid.children.length;
  document.querySelector('[role=status]').textContent =
    `${count} ${count === 1 ? 'photo' : 'photos'}`;
  const restore = new UIAction({
    title: 'Restore Deleted',
    image: symbol('M8 4L4 8l4 4M4 8h10a6 6 0 010 12H9'),
    attributes: deleted.length ? [] : ['disabled'],
    handler: () => sort(deleted.splice(0)),
  });
  const deleteAll = new UIAction({
    title: 'Delete All',
    image: symbol('M4 6h16M9 6V3h6v3M6 6l1 15h10l1-15M10 10v7M14 10v7'),
    attributes: count ? ['destructive'] : ['destructive', 'disabled'],
    handler() {
      deleted.push(...grid.children);
      grid.replaceChildren();
      update();
    },
  });
  options.menu = new UIMenu({
    children: [
      order,
      size,
      new UIMenu({ options: 'displayInline', children: [restore, deleteAll] }),
    ],
  });
}

sort(Array.from({ length: 21 }, (_, index) => new Photo(index + 1)));
