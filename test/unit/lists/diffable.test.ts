import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NSDiffableDataSourceSnapshot } from 'uikit-elements/diffable-data-source';
import { SnapshotIndex, diff } from '../../../packages/lists/src/diffable/diff.js';
import { resolveUpdates } from '../../../packages/lists/src/shared/update-map.js';

function snapshotOf(sections) {
  const snapshot = new NSDiffableDataSourceSnapshot();
  for (const [section, items] of Object.entries(sections)) {
    snapshot.appendSections([section]);
    snapshot.appendItems([...items]);
  }
  return snapshot;
}

const written = (snapshot) =>
  snapshot.sectionIdentifiers
    .map((section) => `${section}:${snapshot.itemIdentifiersInSection(section).join('')}`)
    .join(' ');

test('a snapshot is edited and queried by identifier', () => {
  const snapshot = snapshotOf({ A: 'abc', B: 'de' });
  snapshot.insertSections(['C'], { afterSection: 'A' });
  snapshot.appendItems(['f'], { toSection: 'C' });
  snapshot.insertItems(['g', 'h'], { beforeItem: 'b' });
  snapshot.moveItem('a', { afterItem: 'd' });
  snapshot.moveSection('B', { beforeSection: 'A' });
  snapshot.reloadItems(['c', 'e']);
  snapshot.deleteItems(['c', 'absent']);
  assert.equal(written(snapshot), 'B:dae A:ghb C:f');
  assert.deepEqual(snapshot.reloadedItemIdentifiers, ['e']);
  assert.deepEqual(
    [snapshot.numberOfItems, snapshot.numberOfSections, snapshot.numberOfItemsInSection('A')],
    [7, 3, 3],
  );
  assert.deepEqual(
    [snapshot.indexOfItem('h'), snapshot.indexOfItem('c'), snapshot.indexOfSection('C')],
    [4, null, 2],
  );
  assert.equal(snapshot.sectionIdentifier({ containingItem: 'a' }), 'B');
  snapshot.deleteSections(['B']);
  snapshot.appendItems(['a']);
  assert.equal(snapshot.itemIdentifiers.join(''), 'ghbfa');
  snapshot.deleteAllItems();
  assert.equal(written(snapshot), '');
});

test('a bad edit names the identifier and changes nothing', () => {
  const snapshot = snapshotOf({ A: 'ab' });
  assert.throws(() => snapshot.appendItems(['x', 'b']), /appendItems: the identifier "b" .* twice/);
  assert.throws(() => snapshot.insertItems([7, 7], { afterItem: 'a' }), /identifier 7 .* twice/);
  assert.throws(() => snapshot.appendSections(['A']), /"A" .* twice/);
  assert.throws(() => snapshot.appendItems(['x', undefined]), /index 1 is undefined/);
  assert.throws(() => snapshot.appendItems('xy'), /takes an array/);
  assert.throws(() => snapshot.appendItems(['x'], { toSection: 'Z' }), /section "Z" is not in/);
  assert.throws(() => snapshot.moveItem('a', { afterItem: 'a' }), /beside itself/);
  assert.throws(() => snapshot.moveItem('a', {}), /either { beforeItem } or { afterItem }/);
  assert.throws(() => snapshot.reloadItems(['a', 'z']), /item "z" is not in/);
  assert.throws(() => snapshotOf({}).appendItems(['x']), /appendSections first/);
  assert.deepEqual([written(snapshot), snapshot.reloadedItemIdentifiers], ['A:ab', []]);
});

test('a diff moves as few items as it can', () => {
  const { rows } = diff(
    new SnapshotIndex(snapshotOf({ A: 'abcdef' })),
    new SnapshotIndex(snapshotOf({ A: 'bcxefa' })),
  );
  assert.deepEqual([rows.moved, rows.inserted, rows.deleted].map(String), [
    '[0, 0],[0, 5]',
    '[0, 2]',
    '[0, 3]',
  ]);
});

test('a random diff is a valid batch that takes every kept item to its new place', () => {
  let seed = 1;
  const random = (below) => Math.floor(((seed = (seed * 16807) % 2147483647) / 2147483647) * below);
  const some = (text) =>
    [...text].reduce(
      (list, each) => (random(5) ? list.toSpliced(random(list.length + 1), 0, each) : list),
      [],
    );
  const make = () => {
    const sections = some('ABCD').map((name) => [name, []]);
    for (const item of some('abcdefghijklmnop')) sections[random(sections.length)]?.[1].push(item);
    return new SnapshotIndex(snapshotOf(Object.fromEntries(sections)));
  };
  for (let round = 0; round < 1000; round++) {
    const [old, fresh] = [make(), make()];
    const counts = ({ items }) => items.map(({ length }) => length);
    const map = resolveUpdates('diff', diff(old, fresh), counts(old), counts(fresh));
    for (const item of old.items.flat()) {
      const [from, to] = [old.pathOf(item), fresh.pathOf(item)];
      const isKept =
        to &&
        fresh.sections.includes(old.sections[from.section]) &&
        old.sections.includes(fresh.sections[to.section]);
      assert.deepEqual(map.newPath(from), isKept ? to : null);
    }
  }
});
