import Ajv from 'ajv';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { coveragePage, measureCoverage } from '../../../scripts/api/coverage.js';
import { htmlData } from '../../../scripts/api/html-data.js';
import { manifest } from '../../../scripts/api/manifest.js';
import { buildModel, withInherited } from '../../../scripts/api/model.js';
import { outputsOf, stalePaths, writeOutputs } from '../../../scripts/api/outputs.js';
import { compareRecords } from '../../../scripts/api/record.js';
import { namesInSource } from '../../../scripts/api/source-names.js';
import { sourceProgram } from '../../../scripts/build/program.js';
import { root, temporaryDirectory } from '../../../scripts/lib/paths.js';

const model = await buildModel();
const outputs = outputsOf(model);
const items = [...model.exports.values()];

const named = (list, name) => list.find((element) => element.name === name);
const find = (owner, list, name) =>
  named(withInherited(model, model.exports.get(owner), list), name);
const packageOf = (file) => /packages\/([\w-]+)\/src\//.exec(file)[1];
const unique = (names) => [...new Set(names)];

describe('the model of the API', () => {
  it('has the members that categories add, with the subpaths that give them', () => {
    assert.deepEqual(find('UIView', 'members', 'topAnchor').subpaths, ['auto-layout']);
    assert.ok(find('UIView', 'members', 'animate').isStatic);
    assert.ok(
      find('UIWindow', 'members', 'simulatedKeyboard').subpaths.includes('keyboard-simulator'),
    );
    assert.equal(find('UIView', 'members', 'addSubview').subpaths, undefined);
  });

  it('has members that have no declaration of their own', () => {
    assert.equal(find('UIColor', 'members', 'systemBlue').type, 'UIColor');
  });

  it('spells out the labels of a type that is not exported', () => {
    const [{ text }] = find('UIView', 'members', 'animate').signatures;
    assert.match(text, /& \(.*withDuration: number/);
  });

  it('has attributes that are declared, passed on to an input, or read when needed', () => {
    assert.equal(find('UIScrollView', 'attributes', 'paging-enabled').property, 'isPagingEnabled');
    assert.equal(find('UIView', 'attributes', 'frame').expected, '"x y width height"');
    assert.equal(find('UITextField', 'attributes', 'maxlength').property, 'maxLength');
    assert.match(
      find('UIViewController', 'attributes', 'modal-presentation-style').expected,
      /pageSheet/,
    );
    assert.equal(find('UIScrollView', 'attributes', 'ispagingenabled'), undefined);
    assert.deepEqual(model.exports.get('UITapGestureRecognizer').attributes, []);
  });
});

describe('the public declarations', () => {
  const members = items.flatMap((item) =>
    item.members.map((member) => ({ ...member, path: `${item.name}.${member.name}` })),
  );
  const paths = (list) => list.map(({ path, name }) => path ?? name);

  it('each have a doc comment', () => {
    const written = members.filter(({ name, isMapped }) => name !== 'constructor' && !isMapped);
    assert.deepEqual(paths([...items, ...written].filter(({ doc }) => !doc)), []);
  });

  it('hold no member under a symbol, which wants @internal', () => {
    assert.deepEqual(paths(members.filter(({ name }) => name.startsWith('['))), []);
  });

  it('are written in their class, or in a category of another package', () => {
    const strays = items.flatMap(({ kind, name, file, members }) =>
      members
        .filter((member) => kind === 'class' && member.isExtension)
        .filter(
          (member) =>
            basename(member.file) !== 'category.ts' || packageOf(member.file) === packageOf(file),
        )
        .map((member) => `${name}.${member.name}`),
    );
    assert.deepEqual(strays, []);
  });

  it("do not export a category's interface beside the class that has its members", () => {
    const added = new Set(members.filter((m) => m.isExtension).map((m) => m.file + m.name));
    const repeats = ({ kind, members }) =>
      kind === 'interface' &&
      members.length &&
      members.every((m) => !m.isExtension && added.has(m.file + m.name));
    assert.deepEqual(paths(items.filter(repeats)), []);
  });
});

describe('doc tags', () => {
  /** What the library's own styles pass to one another. A page has no use for these. */
  const PRIVATE_PROPERTY =
    /^--ui-(tint-dimming|border-.+|button-.+|color-scheme|content-[xy]|fitted-size|grow|image-ratio|inset|intrinsic-.+|pointer-events|scroll-bar|text-inset)$/;
  // Many elements have a part of the same name, so each must be tagged in its own package.
  const keyOf = ({ list, name, file, owner = packageOf(file) }) =>
    `${list}: ${name}${list === 'parts' ? ` in ${owner}` : ''}`;
  /** The packages that make parts for the elements of others. */
  const OWNERS = { containment: ['navigation', 'tabs'], curl: ['paging'] };
  const used = namesInSource(sourceProgram())
    .filter(({ name }) => !PRIVATE_PROPERTY.test(name))
    .flatMap((use) => OWNERS[packageOf(use.file)]?.map((owner) => ({ ...use, owner })) ?? use);
  const tagged = ['parts', 'events', 'cssProperties'].flatMap((list) =>
    items.flatMap((item) => item[list].map((tag) => ({ ...tag, list }))),
  );
  const onlyIn = (these, those) => {
    const keys = new Set(those.map(keyOf));
    return unique(these.map(keyOf)).filter((key) => !keys.has(key));
  };

  it('name every part, event and custom property in the source', () => {
    assert.deepEqual(onlyIn(used, tagged), []);
  });

  it('name nothing that the source lacks', () => {
    assert.deepEqual(onlyIn(tagged, used), []);
  });

  it('name only events that have a type in HTMLElementEventMap', () => {
    const untyped = tagged.filter(({ list, type }) => list === 'events' && !type);
    assert.deepEqual(untyped.map(keyOf), []);
  });
});

describe('the data for editors', () => {
  const tags = named(model.entries, 'index').tags;

  it('is a valid Custom Elements Manifest with every tag', () => {
    const schema = readFileSync(join(root, 'node_modules/custom-elements-manifest/schema.json'));
    const validate = new Ajv().compile(JSON.parse(`${schema}`));
    const data = JSON.parse(JSON.stringify(manifest(model)));
    assert.ok(validate(data), JSON.stringify(validate.errors));

    const elements = data.modules.flatMap((m) => m.declarations ?? []).filter((d) => d.tagName);
    assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), tags);
    const pager = named(elements, 'UIPageViewController');
    assert.equal(named(pager.events, 'pagechange').type.text, 'UIPageChangeEvent');
    assert.equal(named(pager.attributes, 'controller-title').fieldName, 'title');
    assert.ok(named(pager.cssParts, 'page-control'));
  });

  it('offers VS Code inherited attributes, and the words that each takes', () => {
    const data = htmlData(model);
    assert.deepEqual(data.tags.map(({ name }) => name).sort(), tags);
    const { attributes } = named(data.tags, 'ui-stack-view');
    assert.deepEqual(named(attributes, 'axis').values, [
      { name: 'horizontal' },
      { name: 'vertical' },
    ]);
    assert.match(named(attributes, 'frame').description.value, /x y width height/);
  });
});

describe('the API reference', () => {
  it('links only to pages and headings that it has', () => {
    const pages = Object.entries(outputs).filter(([path]) => path.startsWith('docs/api/'));
    const links = pages.flatMap(([, text]) => [...text.matchAll(/]\((\w+\.md)(?:#(\w+))?\)/g)]);
    const isBroken = ([, page, anchor]) =>
      !outputs[`docs/api/${page}`]?.toLowerCase().includes(anchor ? `\n## ${anchor}\n` : '# ');
    assert.ok(links.length > items.length);
    assert.deepEqual(
      links.filter(isBroken).map(([link]) => link),
      [],
    );
  });
});

describe('the table of UIKit members', () => {
  const measure = (...lines) => measureCoverage(model, ['[UIView]', ...lines].join('\n'))[0];

  it('finds a member under its name here', () => {
    const { built } = measure('hidden', 'insertSubviewAtIndex() = insertSubview(_:at:)');
    assert.deepEqual(
      built.map(({ here }) => here),
      ['isHidden', 'insertSubview(_:at:)'],
    );
  });

  it('counts nothing that lacks the name, a label, an argument or the kind', () => {
    const { built, unbuilt } = measure(
      'alphabet',
      'a() = insertSubview(_:beside:)',
      'b() = addSubview(_:_:)',
      'static alpha',
      'frame()',
    );
    assert.deepEqual([built.length, unbuilt.length], [0, 5]);
  });

  it('leaves the meaningless out of the share, and rounds down', () => {
    const page = coveragePage(model, '[UIView]\nalpha\ntag\nunheardOf\na, b ! it is so');
    assert.match(page, /2 of 3 \(66%\)/);
    assert.match(page, /`a`, `b` \| Means nothing in a browser, because it is so\./);
  });

  it('refuses a reason for leaving out what is built, and a line that it cannot read', () => {
    assert.throws(
      () => measure('alpha ! it is so'),
      /UIView\.alpha means nothing.*but it is built/,
    );
    assert.throws(() => measure('alpha -> opacity'), /cannot read "alpha -> opacity"/);
  });
});

describe('the check', () => {
  /** A copy of the checkout, whose workspaces import one another and not the originals. */
  function copyOfCheckout() {
    const copy = temporaryDirectory();
    for (const path of ['packages', 'scripts', 'package.json', 'tsconfig.base.json']) {
      cpSync(join(root, path), join(copy, path), { recursive: true });
    }
    mkdirSync(join(copy, 'node_modules'));
    for (const name of readdirSync(join(root, 'node_modules'))) {
      const target =
        name === '@uikit-elements' ? join(copy, 'packages') : join(root, 'node_modules', name);
      symlinkSync(target, join(copy, 'node_modules', name), 'junction');
    }
    return copy;
  }

  function edit(directory, file, pattern, replacement) {
    const path = join(directory, file.slice(file.lastIndexOf('packages/')));
    const text = readFileSync(path, 'utf8');
    assert.match(text, pattern);
    writeFileSync(path, text.replace(pattern, replacement));
  }

  it('fails when names go from the source, and says which', () => {
    const copy = copyOfCheckout();
    writeOutputs(copy, outputs);
    edit(copy, find('UIView', 'members', 'viewWithTag').file, /\bviewWithTag\b/g, 'findTag');
    edit(copy, model.exports.get('UISwitch').file, /.*@csspart thumb.*\n/, '');
    edit(copy, 'packages/entries/src/slider.ts', /defineElements\(UISlider\);/, '');

    const run = [join(copy, 'scripts/api/run.js'), '--check'];
    const { status, stdout, stderr } = spawnSync(process.execPath, run, { encoding: 'utf8' });

    assert.equal(status, 1);
    const [, gone] = /^GONE.*\n((?: .*\n)+)/m.exec(stdout) ?? assert.fail(stdout + stderr);
    assert.deepEqual(gone.trim().split('\n  '), [
      '<ui-slider> from uikit-elements, uikit-elements/slider',
      'the tag ui-slider of UISlider',
      'the part thumb of UISwitch',
      'UIView.viewWithTag',
    ]);
    assert.deepEqual(stalePaths(copy, outputs), [], 'the check writes nothing');
  });

  it('finds an output that is edited, missing or left over', () => {
    const directory = temporaryDirectory();
    writeOutputs(directory, { 'docs/api/A.md': 'old', 'docs/api/B.md': '', 'docs/api/D.md': '' });
    const wanted = { 'docs/api/A.md': 'new', 'docs/api/C.md': '', 'docs/api/D.md': '' };
    assert.deepEqual(stalePaths(directory, wanted), [
      'docs/api/A.md',
      'docs/api/C.md',
      'docs/api/B.md',
    ]);
    writeOutputs(directory, wanted);
    assert.deepEqual(stalePaths(directory, wanted), []);
  });

  it('follows exports through the entries that include one another', () => {
    const record = (...lines) => lines.join('\n');
    const before = record('entry a', '  export X', '  export Y', 'entry b', '  includes a');
    const after = record('entry a', '  export X', 'entry b', '  includes a', '  export Y');
    assert.deepEqual(compareRecords(before, after), { gone: ['Y from a'], changed: [], added: [] });
  });

  it('tells a changed signature from a name that went', () => {
    const changes = compareRecords('class A\n  f(x: string): void', 'class A\n  f(): void');
    assert.deepEqual(changes, { gone: [], changed: ['A.f'], added: [] });
  });
});
