import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/paths.js';
import { manual, readPage } from './support/pages.js';

const pages = new Map([...manual, 'CONTRIBUTING.md'].map((path) => [path, readPage(path)]));

const isRelative = (link) => !/^([a-z]+:|\/\/)/.test(link);

function follow(from, link) {
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  return { path: file ? posix.join(posix.dirname(from), file) : from, anchor };
}

function resolves(from, link) {
  const { path, anchor } = follow(from, link);
  if (!existsSync(join(root, path))) return false;
  return !anchor || !pages.has(path) || pages.get(path).anchors.includes(anchor);
}

describe('the links in the docs', () => {
  it('lead to files and headings that exist', () => {
    const broken = [...pages].flatMap(([path, { links }]) =>
      links
        .filter((link) => isRelative(link) && !resolves(path, link))
        .map((link) => `${path}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('would be caught leading nowhere', () => {
    const links = ['docs/views.md#the-tree', '#install', 'docs/views.md#trees', 'docs/view.md'];
    assert.deepEqual(
      links.map((link) => resolves('README.md', link)),
      [true, true, false, false],
    );
  });

  it('reach every page from the README', () => {
    const reached = new Set(['README.md']);
    for (const from of reached) {
      for (const link of pages.get(from)?.links ?? []) reached.add(follow(from, link).path);
    }
    assert.deepEqual(
      manual.filter((path) => !reached.has(path)),
      [],
    );
  });
});
