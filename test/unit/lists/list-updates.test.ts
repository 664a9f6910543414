import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCounts } from '../../../packages/lists/src/shared/counts.js';
import { IndexPath, pathAt } from '../../../packages/lists/src/shared/index-path.js';
import { noUpdates, resolveUpdates } from '../../../packages/lists/src/shared/update-map.js';

test('an index path takes either label, and refuses what is no index', () => {
  const path = new IndexPath({ section: 1, item: 2 });
  assert.deepEqual([path.row, path.item, `${path}`], [2, 2, '[1, 2]']);
  assert.ok(path.equalTo({ section: 1, row: 2 }));
  assert.equal(path.compare({ section: 2, row: 0 }), -1);
  assert.throws(() => new IndexPath({ section: 0, row: -1 }), RangeError);
  assert.throws(() => new IndexPath(3), TypeError);
});

test('counts that are negative, NaN or over the limit are refused', () => {
  for (const count of [-1, NaN, 1.5, 10_000_001]) {
    const list = { dataSource: { rows: () => count } };
    assert.throws(() => readCounts('reload', list, 'rows'), new RegExp(`${count}`));
  }
});

test('deletes count before an update and inserts after it', () => {
  const updates = noUpdates();
  updates.sections.inserted.push(0);
  updates.rows.deleted.push(pathAt(0, 0));
  updates.rows.inserted.push(pathAt(1, 1));
  updates.rows.moved.push([pathAt(0, 3), pathAt(1, 0)]);
  const map = resolveUpdates('update', updates, [4], [9, 4]);
  const rows = [0, 1, 2, 3];
  assert.deepEqual(
    rows.map((row) => map.newPath(pathAt(0, row))?.row),
    [undefined, 2, 3, 0],
  );
  assert.deepEqual(
    rows.map((row) => map.oldPath(pathAt(1, row))?.row),
    [3, undefined, 1, 2],
  );
  assert.throws(
    () => resolveUpdates('update', updates, [4], [9, 5]),
    /gives 5, but 4 .* plus 2 .* minus 2/,
  );
});
