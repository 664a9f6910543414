// A framework assigns properties in the middle of a render, where a throw blanks the whole app.
import { expect } from 'chai';

import { fixture, nextFrame, warningsOf } from '../../harness/index.js';
import { scenes } from './scenes.js';
import { UIKit } from './support.js';

const record = await (await fetch('/docs/api/record.txt')).text();
const blocks = new Map(
  record.split(/\n(?=\w)/).map((block) => [/^\w+ ([\w/-]+)/.exec(block)?.[1], block]),
);

/** The matches in a class's block of the record, and in those of its superclasses. */
function inherited(name, pattern) {
  const block = blocks.get(name);
  if (!block) return [];
  const base = /^.* extends (\w+)/.exec(block)?.[1];
  return [...inherited(base, pattern), ...block.matchAll(pattern)];
}

const elements = [...blocks].flatMap(([name, block]) => {
  const tag = /^ {2}@tag (\S+)/m.exec(block)?.[1];
  if (!tag) return [];
  const properties = new Set(inherited(name, /^ {2}(\w+)\??: /gm).map(([, property]) => property));
  const attributes = new Map(
    inherited(name, /^ {2}@attribute ([\w-]+)(?:: (.*))?/gm).map((match) => match.slice(1, 3)),
  );
  return [{ tag, properties, attributes }];
});

const camelCase = (name) => name.replace(/-./g, (pair) => pair[1].toUpperCase());

function hasSetter(object, name) {
  const descriptor = object && Object.getOwnPropertyDescriptor(object, name);
  return descriptor ? !!descriptor.set : !!object && hasSetter(Object.getPrototypeOf(object), name);
}

/** Text that an attribute takes, from what the record says of it. */
function sampleFor(expected = '') {
  if (expected === 'true or false') return ['true', 'false'];
  if (/^(one|a list of any) of /.test(expected)) return [expected.match(/\w+/g).at(-1)];
  if (/colour/.test(expected)) return ['tomato'];
  if (/number/.test(expected) && !/URL|font/i.test(expected))
    return [/below 1/.test(expected) ? '0.5' : '1'];
  if (/^"[\w ]+"$/.test(expected)) return [expected.match(/\w+/g).fill('3').join(' ')];
  return expected === 'a string' ? ['a'] : [];
}

/** A value in a form that two elements can have in common. */
const portable = (value) =>
  value instanceof Node
    ? value.nodeName
    : Array.isArray(value)
      ? value.map(portable)
      : Object(value) === value && !Object.isFrozen(value)
        ? `${value}`
        : value;

const read = (element, names) =>
  Object.fromEntries([...names].map((name) => [name, portable(element[name])]));

describe('the API record', () => {
  it('gives these tests their tags, properties and attributes', () => {
    const { properties, attributes } = elements.find(({ tag }) => tag === 'ui-table-view');
    expect(elements.length).to.be.above(25);
    expect([...properties]).to.include.members(['isEditing', 'contentOffset', 'alpha']);
    expect([...attributes.keys()]).to.include.members(['row-height', 'paging-enabled', 'frame']);
  });
});

describe('undefined, assigned to every property in a screen', () => {
  const parts = {
    markup: `
      <ui-window><ui-view-controller><p>A</p></ui-view-controller></ui-window>
      <ui-text-field><ui-view slot="left-view"></ui-view><ui-view slot="right-view"></ui-view></ui-text-field>
      <ui-table-view-cell><ui-switch slot="accessory"></ui-switch></ui-table-view-cell>`,
  };
  for (const [name, { markup }] of Object.entries({ ...scenes, parts })) {
    it(`removes no element that the page wrote: ${name}`, async () => {
      const template = Object.assign(document.createElement('template'), { innerHTML: markup });
      const written = [...template.content.querySelectorAll('*')];
      const page = fixture('<div style="height: 600px"></div>');
      page.append(template.content);
      await nextFrame();
      // Constraints conflict once their views are placed by frame again.
      await warningsOf(async () => {
        for (const element of written) {
          const { properties = [] } = elements.find(({ tag }) => tag === element.localName) ?? {};
          for (const property of properties) element[property] = undefined;
        }
        await nextFrame();
      });
      expect(written.filter((each) => !each.isConnected).map((each) => each.localName)).to.eql([]);
    });
  }
});

describe("a subclass's own use of an attribute's name", () => {
  it('is left alone, as a field or as a value of another kind', () => {
    class Picker extends UIKit.UIControl {
      constructor() {
        super();
        Object.defineProperty(this, 'enabled', {
          value: false,
          enumerable: true,
          configurable: true,
        });
        this.selected = { id: 1 };
      }
    }
    const picker = fixture(new Picker());
    expect([picker.enabled, picker.selected]).to.eql([false, { id: 1 }]);
    expect([picker.isEnabled, picker.isSelected]).to.eql([true, false]);
  });

  it('still reaches the property if it was assigned before the upgrade', () => {
    const early = Object.assign(document.createElement('early-picker'), { selected: true });
    customElements.define('early-picker', class extends UIKit.UIControl {});
    expect(fixture(early).isSelected).to.equal(true);
  });
});

for (const { tag, properties, attributes } of elements) {
  describe(`<${tag}>`, () => {
    for (const [place, make] of Object.entries({
      'on its own': () => document.createElement(tag),
      'in the page': () => fixture(document.createElement(tag)),
    })) {
      it(`takes undefined and null for the default of every property, ${place}`, async () => {
        const faults = [];
        for (const name of properties) {
          for (const nothing of [undefined, null]) {
            const element = make();
            await Promise.resolve();
            const initial = portable(element[name]);
            try {
              element[name] = nothing;
              await Promise.resolve();
              expect(portable(element[name])).to.eql(initial);
            } catch (error) {
              faults.push(`${name} = ${nothing}: ${error.message}`);
            }
            element.remove();
          }
        }
        expect(faults.join('\n')).to.equal('');
      });
    }

    it('has a setter for the camel-case name of every attribute', () => {
      const element = document.createElement(tag);
      const names = [...attributes.keys()].map(camelCase);
      expect(names.filter((name) => !hasSetter(element, name))).to.eql([]);
    });

    it('does through that setter what the attribute does, and undoes it for undefined', async () => {
      const faults = [];
      for (const [attribute, expected] of attributes) {
        for (const text of sampleFor(expected)) {
          const [written, assigned] = [tag, tag].map((name) => document.createElement(name));
          try {
            // A list warns that it works out its own `contentSize`.
            await warningsOf(() => {
              written.setAttribute(attribute, text);
              assigned[camelCase(attribute)] = text;
            });
            expect(read(assigned, properties)).to.eql(read(written, properties));
            assigned[camelCase(attribute)] = undefined;
            written.removeAttribute(attribute);
            expect(read(assigned, properties)).to.eql(read(written, properties));
          } catch (error) {
            faults.push(`${attribute}="${text}": ${error.message}`);
          }
        }
      }
      expect(faults.join('\n')).to.equal('');
    });
  });
}
