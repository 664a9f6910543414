import { GlobalRegistrator } from '@happy-dom/global-registrator';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, afterEach, describe, it } from 'node:test';
import { importWithTags } from '../../harness/tags.js';

GlobalRegistrator.register();
const { UIKit, tags } = await importWithTags();
const { UIView, UIViewController, UITextField } = UIKit;

const problems = [];
console.warn = console.error = (problem) => problems.push(problem?.stack ?? problem);
addEventListener('error', ({ error }) => problems.push(error.stack));

const settle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

after(() => GlobalRegistrator.unregister());
afterEach(async () => {
  await settle();
  document.body.replaceChildren();
  await settle();
  assert.deepEqual(problems.splice(0), []);
});

const ways = {
  new: (tag) => new (customElements.get(tag))(),
  createElement: (tag) => document.createElement(tag),
  cloneNode: (tag) => document.body.appendChild(document.createElement(tag)).cloneNode(true),
  markup(tag) {
    document.body.innerHTML = `<${tag}></${tag}>`;
    return document.body.firstElementChild;
  },
};

/** The names that the library adds to an element, and that can be read. */
function* gettersOf(element) {
  for (let at = element; at !== HTMLElement.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (get) yield name;
    }
  }
}

describe('under happy-dom, a control', () => {
  it('tells whether it is valid', () => {
    const control = Object.assign(new UIKit.UISwitch(), { required: true });
    assert.deepEqual([control.validity.valueMissing, control.checkValidity()], [true, false]);
    control.isOn = true;
    assert.equal(control.checkValidity(), true);
    control.setCustomValidity('No');
    assert.deepEqual([control.validationMessage, control.checkValidity()], ['No', false]);
  });
});

describe('under happy-dom, every tag', () => {
  for (const tag of tags) {
    it(`can be made, connected and read: ${tag}`, async () => {
      for (const [way, make] of Object.entries(ways)) {
        const element = document.body.appendChild(make(tag));
        assert.ok(element instanceof customElements.get(tag), way);
        await settle();
        for (const name of gettersOf(element)) assert.doesNotThrow(() => element[name], name);
      }
    });

    if (!(customElements.get(tag).prototype instanceof UIView)) continue;

    it(`joins the hierarchy and keeps a frame: ${tag}`, () => {
      const parent = document.body.appendChild(new UIView({ frame: [5, 5, 300, 300] }));
      const view = document.createElement(tag);
      view.frame = [10, 20, 100, 50];
      view.tag = 7;
      parent.addSubview(view);
      assert.ok(view.superview === parent && parent.viewWithTag(7) === view);
      assert.ok(parent.descendants(view.constructor)[0] === view);
      // A switch keeps its own size.
      const [size, center] =
        tag === 'ui-switch' ? ['{51, 31}', '{40.5, 40.5}'] : ['{100, 50}', '{65, 50}'];
      assert.equal(`${view.frame}`, `{{10, 20}, ${size}}`);
      assert.equal(`${parent.convert(view.center, { to: null })}`, center);
      view.removeFromSuperview();
      assert.equal(parent.subviews.length, 0);
    });
  }
});

describe('under happy-dom', () => {
  it('the first responder moves, and an action goes up its chain', () => {
    const controller = document.body.appendChild(new UIViewController());
    const [first, second] = [new UITextField(), new UITextField()];
    const log = [];
    controller.save = () => log.push('saved');
    for (const field of [first, second]) controller.view.addSubview(field);
    first.delegate = { textFieldDidEndEditing: () => log.push('ended') };
    assert.ok(first.becomeFirstResponder() && second.becomeFirstResponder());
    assert.deepEqual([first.isFirstResponder, second.isFirstResponder], [false, true]);
    UIKit.UIApplication.shared.sendAction('save');
    assert.deepEqual(log, ['ended', 'saved']);
    controller.view.endEditing(true);
    assert.equal(second.isFirstResponder, false);
  });

  it('a text field takes typing through its delegate', () => {
    const field = document.body.appendChild(new UITextField());
    field.delegate = { shouldChangeCharactersIn: (_, range, text) => /^\d*$/.test(text) };
    field.becomeFirstResponder();
    const input = field.querySelector('input');
    for (const text of ['4', 'x', '2']) {
      input.value += text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    assert.equal(field.text, '42');
    field.deleteBackward();
    assert.equal(field.text, '4');
  });

  it('a controller is presented and dismissed, with its appearance calls', async () => {
    const presenter = document.body.appendChild(new UIViewController());
    const screen = new UIViewController();
    const log = [];
    screen.viewDidAppear = () => log.push('appeared');
    screen.viewDidDisappear = () => log.push('disappeared');
    await presenter.present(screen, { animated: true });
    await screen.dismiss({ animated: true });
    assert.deepEqual(log, ['appeared', 'disappeared']);
  });

  it("the manual's example passes", () => {
    const page = readFileSync('docs/testing.md', 'utf8');
    const input = /```js\n([^]*?)```/.exec(page)[1];
    const flags = ['--import', 'tsx', '--input-type=module'];
    // The child must report in words, and not to this runner.
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
    assert.match(execFileSync(process.execPath, flags, { input, env, encoding: 'utf8' }), /pass 1/);
  });

  for (const tag of tags.filter((each) => customElements.get(each).prototype.setViewControllers)) {
    it(`${tag} sets its view controllers, and they appear`, async () => {
      const container = document.body.appendChild(document.createElement(tag));
      for (const animated of [false, true]) {
        const screen = new UIViewController();
        let appearances = 0;
        screen.viewDidAppear = () => appearances++;
        await container.setViewControllers([screen], { animated });
        await settle();
        assert.ok(
          container.viewControllers.length === 1 && container.viewControllers[0] === screen,
        );
        assert.equal(appearances, 1);
      }
    });
  }
});
