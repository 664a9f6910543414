import { expect } from 'chai';
import { afterTest, emulate, fixture, until } from '../../harness/index.js';
import { scenes } from './scenes.js';
import { everything, find, isShown, mountOpen } from './support.js';

const page = await (await fetch('/docs/theming.md')).text();
const properties = [...page.matchAll(/^\| `(--[\w-]+)`/gm)].map(([, name]) => name);
const parts = [...page.matchAll(/^\| `([^-].*?)` +\| (`.*)/gm)].flatMap(([, host, list]) =>
  [...list.matchAll(/`(.+?)`/g)].map(([, part]) => `${host}::part(${part})`),
);

/** The parts that the scenes do not call for. */
const extras = {
  markup: `<div>
    <ui-button></ui-button><ui-button></ui-button>
    <ui-text-field left-view-mode="always" right-view-mode="always"></ui-text-field>
    <ui-table-view-cell></ui-table-view-cell>
    <ui-tab-bar><ui-tab-bar-item></ui-tab-bar-item></ui-tab-bar>
  </div>`,
  setUp(root, { UIAccessibilityCustomAction, UIButton }) {
    const [pictured, busy, , cell, bar] = root.firstElementChild.children;
    bar.selectedItem = bar.firstElementChild;
    const { filled } = UIButton.Configuration;
    pictured.configuration = Object.assign(filled(), {
      title: 'A',
      subtitle: 'B',
      image: 'data:,',
    });
    busy.configuration = Object.assign(filled(), { showsActivityIndicator: true });
    cell.accessibilityCustomActions = [
      new UIAccessibilityCustomAction({ name: 'A', actionHandler() {} }),
    ];
  },
};

async function onEveryScreen(look, screens = scenes) {
  for (const [name, scene] of Object.entries(screens)) {
    const root = await mountOpen(scene);
    look(everything(document.body), name);
    root.remove();
    await until(() => !find(document.body, '[part=item], [part=done]'));
  }
}

const styleOf = (selector, pseudo?) => getComputedStyle(find(document.body, selector), pseudo);

const paintOf = (element) =>
  [null, '::after'].flatMap((pseudo) => {
    const { color, backgroundColor, caretColor, borderTopLeftRadius } = getComputedStyle(
      element,
      pseudo,
    );
    return [color, backgroundColor, caretColor, borderTopLeftRadius];
  });

describe('theming', () => {
  it('reaches every documented part', async () => {
    fixture(
      `<style>${parts.map((part, index) => `${part} { --probe-${index}: 1 }`).join('')}</style>`,
    );
    let unreached = [...parts.keys()];
    await onEveryScreen(
      (elements) => {
        const styles = elements.map((element) => getComputedStyle(element));
        unreached = unreached.filter(
          (index) => !styles.some((style) => style.getPropertyValue(`--probe-${index}`)),
        );
      },
      { ...scenes, extras },
    );
    expect(parts).to.include('[ui-menu]::part(image)');
    expect(unreached.map((index) => parts[index])).to.eql([]);
  });

  it('shows every documented custom property, and a tint leaves nothing blue', async () => {
    const values = properties.map((name, index) =>
      name.endsWith('color') ? `rgb(1, 2, ${index})` : '7.5px',
    );
    fixture(
      `<style>:root { ${properties.map((name, index) => `${name}: ${values[index]};`).join('')} }</style>`,
    );
    const seen = new Set();
    await onEveryScreen((elements) =>
      elements.flatMap(paintOf).forEach((value) => seen.add(value)),
    );
    expect(properties).to.include('--ui-tint-color');
    expect(properties.filter((name, index) => !seen.has(values[index]))).to.eql([]);
    expect([...seen].filter((value) => /^rgb\(0, \d+, 2\d\d\)/.test(value))).to.eql([]);
  });
});

describe('text', () => {
  const hasText = (element) =>
    element.matches('input, textarea') ||
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim().length > 1);

  /** The font size of each piece of text, with the root's at `rootSize`. */
  async function sizesAt(rootSize, check?) {
    const { style } = document.documentElement;
    afterTest(() => (style.fontSize = ''));
    style.fontSize = rootSize;
    const sizes = {};
    await onEveryScreen((elements, scene) => {
      // The page's own plain text and buttons are not ours to size.
      const texts = elements.filter(
        (each) =>
          hasText(each) &&
          isShown(each) &&
          !each.matches('section, ui-view, ui-view-controller, [command]'),
      );
      for (const element of texts) {
        const name = `${scene} ${element.getAttribute('part') ?? element.localName} ${element.value || element.textContent.trim()}`;
        sizes[name] ??= parseFloat(getComputedStyle(element).fontSize);
        check?.(element, name);
      }
    });
    return sizes;
  }

  it('doubles with the root font size, and by two fifths in bars, and still fits', async () => {
    const usual = await sizesAt('16px');
    const cut = [];
    const doubled = await sizesAt('32px', (element, name) => {
      const { fontSize, lineHeight } = getComputedStyle(element);
      const isSqueezed = parseFloat(lineHeight) < parseFloat(fontSize);
      // The edit menu scrolls sideways.
      const sticksOut =
        !name.startsWith('editMenu') && element.getBoundingClientRect().right > 390.5;
      if (
        isSqueezed ||
        sticksOut ||
        (element.scrollHeight > element.clientHeight + 2 &&
          element.clientHeight &&
          element.localName !== 'textarea')
      )
        cut.push(name);
    });
    const isInBar = (name) => /^(navigation|tabs|text done)/.test(name);
    const wrong = Object.keys(doubled).filter(
      (name) =>
        name in usual && Math.abs(doubled[name] / usual[name] - (isInBar(name) ? 1.4 : 2)) > 0.05,
    );
    expect(Object.keys(doubled).length).to.be.above(30);
    expect({ wrong, cut }).to.eql({ wrong: [], cut: [] });
  });

  it('does not shrink under a small root font size', async () => {
    expect(await sizesAt('10px')).to.eql(await sizesAt('16px'));
  });
});

describe('under forced colours', () => {
  function system(color) {
    const probe = fixture(`<p style="forced-color-adjust: none; color: ${color}"></p>`);
    return getComputedStyle(probe).color;
  }

  // Scene, selector, pseudo-element, property, and the system colour or text that it must hold.
  for (const [scene, selector, pseudo, property, value] of [
    ['controls', 'ui-button', null, 'borderTopWidth', '1px'],
    ['controls', '.on', null, 'backgroundColor', 'Highlight'],
    ['controls', '[part=fill]', null, 'backgroundColor', 'Highlight'],
    ['pager', '[part~=current]', null, 'backgroundColor', 'CanvasText'],
    ['pager', '[part=dot]', null, 'boxShadow', 'CanvasText'],
    ['text', 'ui-text-field', null, 'outlineColor', 'Highlight'],
    ['text', '[part=clear-button]', null, 'backgroundImage', 'ButtonText'],
    ['text', 'ui-keyboard-toolbar', null, 'outlineStyle', 'solid'],
    ['tabs', 'ui-tab-bar', null, 'outlineStyle', 'solid'],
    ['tabs', '[part~=selected-tab]', null, 'borderBottomColor', 'Highlight'],
    ['table', '.indented', null, 'borderLeftColor', 'Canvas'],
    ['table', '[aria-keyshortcuts]', '::before', 'backgroundImage', 'CanvasText'],
    ['settings', '[part=cell]', '::after', 'backgroundColor', 'CanvasText'],
    ['alert', '[part=card]', null, 'borderTopWidth', '1px'],
    ['alert', 'ui-alert-action', null, 'borderTopWidth', '1px'],
    ['sheet', 'ui-grabber', '::before', 'backgroundColor', 'CanvasText'],
    ['menu', '[aria-disabled]', null, 'color', 'GrayText'],
    ['menu', '[aria-checked=true]', '::before', 'backgroundColor', 'CanvasText'],
  ]) {
    it(`${scene}: ${selector} has ${value} in its ${property}`, async () => {
      await emulate({ forcedColors: true, colorScheme: 'dark' });
      await mountOpen(scenes[scene]);
      const wanted = /^[A-Z]/.test(value) ? system(value) : value;
      await until(() => expect(styleOf(selector, pseudo)[property]).to.include(wanted));
    });
  }
});
