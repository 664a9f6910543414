import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());

it('gives every class all of its members from uikit-elements/classes', async () => {
  const classes = Object.values(await import('uikit-elements/classes')).filter(
    (value) => value?.prototype,
  );
  const members = () =>
    classes.flatMap(({ name, prototype }) =>
      Object.getOwnPropertyNames(prototype).map((member) => `${name}.${member}`),
    );
  const before = new Set(members());
  assert.ok(before.has('UIView.layer'));
  await import('uikit-elements');
  assert.deepEqual(
    members().filter((member) => !before.has(member)),
    [],
  );
});
