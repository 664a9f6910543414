const {
  UIAccessibilityCustomAction,
  UIContextualAction,
  UISwipeActionsConfiguration,
  UITableViewCell,
  UIViewController,
} = UIKit;

const STEMS =
  'Alder Birch Cedar Dun Elm Fern Gorse Hazel Ivy Juniper Kelp Larch Moss Nettle Oak Pine Rowan Sedge Thorn Willow'.split(
    ' ',
  );
const ENDINGS = 'bank brook combe dale field ford gate holm hurst mere moor ridge wick'.split(' ');
const KINDS = 'Bakery Boathouse Campsite Dairy Ferry Hostel Inn Library Mill Nursery Orchard'.split(
  ' ',
);
const PER_SECTION = 1_000_000 / STEMS.length;

// A place is a number, from which its name follows.
const sections = STEMS.map((_, section) =>
  Uint32Array.from({ length: PER_SECTION }, (_, row) => section * PER_SECTION + row),
);
const favourites = new Set();
const muted = new Set();

const placeAt = ({ section, row }) => sections[section][row];
const nameOf = (place) =>
  `${STEMS[Math.floor(place / PER_SECTION)]}${ENDINGS[place % ENDINGS.length]} ${KINDS[place % KINDS.length]}`;

const table = document.querySelector('ui-table-view');
const controller = document.querySelector('ui-view-controller');

function remove(path) {
  const places = sections[path.section];
  sections[path.section] = places.copyWithin(path.row, path.row + 1).subarray(0, -1);
  table.deleteRows({ at: [path] });
}

function toggle(set, path) {
  if (!set.delete(placeAt(path))) set.add(placeAt(path));
  table.reconfigureRows({ at: [path] });
}

function swipeAction(title, color, perform) {
  const action = new UIContextualAction({
    title,
    handler(_action, _view, completion) {
      perform();
      completion(true);
    },
  });
  action.backgroundColor = color;
  return action;
}

const deleteAction = new UIAccessibilityCustomAction({
  name: 'Delete',
  actionHandler: (_action, cell) => remove(table.indexPath({ for: cell })),
});

table.register(UITableViewCell, { forCellReuseIdentifier: 'place' });
table.dataSource = {
  numberOfSections: () => sections.length,
  numberOfRowsInSection: (_, section) => sections[section].length,
  titleForHeaderInSection: (_, section) => STEMS[section][0],
  cellForRowAt(_, path) {
    const place = placeAt(path);
    const cell = table.dequeueReusableCell({ withIdentifier: 'place', for: path });
    const content = cell.defaultContentConfiguration();
    content.text = nameOf(place) + (favourites.has(place) ? ' ★' : '');
    content.secondaryText = `No. ${(place + 1).toLocaleString('en')}${muted.has(place) ? ' · Muted' : ''}`;
    cell.contentConfiguration = content;
    cell.accessibilityCustomActions = [deleteAction];
    return cell;
  },
  moveRowAt(_, from, to) {
    const places = sections[from.section];
    const place = places[from.row];
    if (from.row < to.row) places.copyWithin(from.row, from.row + 1, to.row + 1);
    else places.copyWithin(to.row + 1, to.row, from.row);
    places[to.row] = place;
  },
};
table.delegate = {
  didSelectRowAt: (_, at) => table.deselectRow({ at, animated: true }),
  leadingSwipeActionsConfigurationForRowAt: (_, path) =>
    new UISwipeActionsConfiguration({
      actions: [
        swipeAction(favourites.has(placeAt(path)) ? 'Unstar' : 'Star', '#c93400', () =>
          toggle(favourites, path),
        ),
      ],
    }),
  trailingSwipeActionsConfigurationForRowAt: (_, path) =>
    new UISwipeActionsConfiguration({
      actions: [
        swipeAction('Delete', '#e9152d', () => remove(path)),
        swipeAction(muted.has(placeAt(path)) ? 'Unmute' : 'Mute', '#5856d6', () =>
          toggle(muted, path),
        ),
      ],
    }),
  // A place stays under its letter.
  targetIndexPathForMoveFromRowAt: (_, { section }, proposed) =>
    proposed.section === section
      ? proposed
      : { section, row: proposed.section < section ? 0 : sections[section].length - 1 },
};

controller.navigationItem.rightBarButtonItem = controller.editButtonItem;
controller.setEditing = (editing, options) => {
  UIViewController.prototype.setEditing.call(controller, editing, options);
  table.setEditing(editing, options);
};
