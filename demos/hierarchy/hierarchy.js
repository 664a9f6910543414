{
  const { UIView, UILabel, inspector } = UIKit;
  const COLORS = ['#0a6fd6', '#1d7f3a', '#b34a00', '#8e3bc2'];

  const byId = (id) => document.getElementById(id);
  const backdrop = byId('backdrop');
  let selected;
  let added = 0;

  // The bug to find: index 0 is the back, behind the opaque backdrop.
  const dimming = Object.assign(new UIView(), { id: 'dimming', backgroundColor: '#0008' });
  byId('board').insertSubview(dimming, { at: 0 });

  function select(view) {
    selected?.classList.remove('selected');
    selected = view;
    view.classList.add('selected');
    const isTile = view !== backdrop;
    for (const id of ['front', 'rotate', 'remove']) byId(id).disabled = !isTile;
    byId('selection').textContent = isTile
      ? `${view.firstDescendant(UILabel).text} is selected. Tap a tile to select it.`
      : 'The backdrop is selected. Tap a tile to select it.';
  }

  const actions = {
    add() {
      const offset = 16 + 18 * (added % 5);
      const tile = new UIView({ frame: [offset, offset + 24, 96, 60] });
      tile.className = 'tile';
      tile.backgroundColor = COLORS[added % COLORS.length];
      tile.addSubview(Object.assign(new UILabel(), { text: `Tile ${++added}` }));
      selected.addSubview(tile);
    },
    front: () => selected.superview.bringSubviewToFront(selected),
    rotate: () => (selected.transform = selected.transform.rotated({ by: Math.PI / 12 })),
    remove() {
      const { superview } = selected;
      selected.removeFromSuperview();
      select(superview);
    },
    debug: () => inspector.open(),
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener('click', action);
  backdrop.addEventListener('click', ({ target }) => select(target.closest('.tile') ?? backdrop));

  select(byId('card'));
  document.querySelector('ui-window').makeKey();
  inspector.install();
}
