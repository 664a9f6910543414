import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../../scripts/lib/paths.js';

/** A name where it is read, declared in CSS, or quoted to be set. */
const PROPERTY = /(?<=var\(\s*)--[\w-]+|--[\w-]+(?=:)|(?<=['`])--[\w-]+/g;
const COMMANDS = ['--push', '--select-tab'];

test("custom properties are inherited, so each has a name that no page's own can share", () => {
  const packages = join(root, 'packages');
  const names = readdirSync(packages, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.includes('node_modules'))
    .flatMap((file) => readFileSync(join(packages, file), 'utf8').match(PROPERTY) ?? []);
  assert.ok(names.includes('--ui-tint-color'));
  assert.deepEqual(
    names.filter((name) => !/^--ui[-_]/.test(name) && !COMMANDS.includes(name)),
    [],
  );
});
