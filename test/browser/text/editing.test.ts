import { expect } from 'chai';
import { NotificationCenter, UIResponder, UITextField } from 'uikit-elements/text-field';
import { afterTest, click, errorsOf, fixture, press, type } from '../../harness/index.js';

/** Two fields whose delegate logs the calls that frame an edit, and answers from `replies`. */
function twoFields(replies = {}) {
  const form = fixture(`<form style="height: 300px">
    <ui-text-field id="a" clear-button-mode="while-editing"></ui-text-field>
    <ui-text-field id="b"></ui-text-field><button>Go</button></form>`);
  const [a, b] = form.querySelectorAll('ui-text-field');
  const log = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    log.push('submit');
  });
  const logger = (name) => (field) => {
    const call = `${field.id} ${name.replace(/textField|Editing/g, '')}`;
    log.push(call);
    return replies[call]?.() ?? true;
  };
  const isLogged = (name) => /Editing|Clear|Return/.test(name);
  a.delegate = b.delegate = new Proxy(
    {},
    { get: (_, name) => (isLogged(name) ? logger(name) : undefined) },
  );
  return { a, b, log };
}

const routes = {
  becomeFirstResponder: (field) => field.becomeFirstResponder(),
  'focus()': (field) => field.focus(),
  'a click': (field) => click(field),
  Tab: () => press('Tab'),
};

describe('editing a text field', () => {
  for (const [route, moveTo] of Object.entries(routes)) {
    it(`passes to another by ${route} in UIKit's order`, async () => {
      const { a, b, log } = twoFields();
      a.becomeFirstResponder();
      expect(log.splice(0)).to.eql(['a ShouldBegin', 'a DidBegin']);
      await moveTo(b);
      expect(log).to.eql(['b ShouldBegin', 'a ShouldEnd', 'a DidEnd', 'b DidBegin']);
      expect(UIResponder.currentFirstResponder?.id).to.equal('b');
    });

    it(`goes on when its end by ${route} is refused`, async () => {
      const { a, b, log } = twoFields({ 'a ShouldEnd': () => false });
      a.becomeFirstResponder();
      log.length = 0;
      await moveTo(b);
      await type('x');
      expect(log).to.eql(['b ShouldBegin', 'a ShouldEnd']);
      expect([a.text, b.text]).to.eql(['x', '']);
    });

    it(`does not begin by ${route} when refused`, async () => {
      const { a, b, log } = twoFields({ 'b ShouldBegin': () => false });
      a.becomeFirstResponder();
      await moveTo(b);
      expect(log.filter((call) => call.startsWith('b'))).to.eql(['b ShouldBegin']);
      expect(b.isEditing).to.equal(false);
      expect(a.isEditing).to.equal(['becomeFirstResponder', 'a click'].includes(route));
    });

    it(`has one first responder when a callback moves the focus during ${route}`, async () => {
      const third = fixture('<ui-text-field id="c"></ui-text-field>');
      const { a, b, log } = twoFields({ 'a DidEnd': () => third.becomeFirstResponder() });
      a.becomeFirstResponder();
      await moveTo(b);
      expect(UIResponder.currentFirstResponder?.id).to.equal('c');
      expect(log.includes('b DidBegin')).to.equal(log.includes('b DidEnd'));
    });
  }

  it('lets Tab get past a field that refuses', async () => {
    const { a } = twoFields({ 'b ShouldBegin': () => false });
    a.becomeFirstResponder();
    await press('Tab');
    await press('Tab');
    expect(document.activeElement.localName).to.equal('button');
  });

  it('ends once when the field is removed, whatever the delegate says', () => {
    const { a, log } = twoFields({ 'a ShouldEnd': () => false });
    a.becomeFirstResponder();
    a.remove();
    expect(log.filter((call) => call === 'a DidEnd')).to.have.length(1);
    expect(a.becomeFirstResponder()).to.equal(false);
  });

  it('tells the delegate, then targets, then observers', async () => {
    const { a, log } = twoFields();
    for (const name of ['editingDidBegin', 'editingChanged', 'editingDidEnd']) {
      a.addTarget({ action: () => log.push(name), for: name });
    }
    const center = NotificationCenter.default;
    const token = center.addObserver({ forName: null, object: a, using: (n) => log.push(n.name) });
    afterTest(() => center.removeObserver(token));
    await click(a);
    await type('x');
    await click([400, 250]);
    expect(log).to.eql([
      ...['a ShouldBegin', 'a DidBegin', 'editingDidBegin'],
      UITextField.textDidBeginEditingNotification,
      'editingChanged',
      UITextField.textDidChangeNotification,
      ...['a ShouldEnd', 'a DidEnd', 'editingDidEnd'],
      UITextField.textDidEndEditingNotification,
    ]);
  });

  it('carries on when the delegate throws', async () => {
    const { a } = twoFields({
      'a ShouldBegin': () => {
        throw new Error('oops');
      },
    });
    expect(await errorsOf(() => a.becomeFirstResponder())).to.have.length(1);
    expect(a.isEditing).to.equal(true);
  });

  it('submits on Return only if the delegate agrees and leaves the focus there', async () => {
    const replies = { 'a ShouldReturn': () => false };
    const { a, b, log } = twoFields(replies);
    a.becomeFirstResponder();
    await press('Enter');
    replies['a ShouldReturn'] = () => b.becomeFirstResponder();
    await press('Enter');
    expect(log).not.to.include('submit');
    await press('Enter');
    expect(log.slice(-2)).to.eql(['b ShouldReturn', 'submit']);
  });

  it('ends on Return when there is a target for editingDidEndOnExit', async () => {
    const { a, log } = twoFields();
    a.addTarget({ action: () => log.push('exit'), for: 'editingDidEndOnExit' });
    a.becomeFirstResponder();
    await press('Enter');
    expect(log.slice(2)).to.eql(['a ShouldReturn', 'exit', 'a ShouldEnd', 'a DidEnd']);
  });

  it('ignores the Enter that confirms a composition', () => {
    const { a, log } = twoFields();
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      const event = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...init });
      a.querySelector('input').dispatchEvent(event);
    }
    expect(log).to.eql([]);
  });

  it('is cleared by its button if the delegate agrees, and goes on', async () => {
    const replies = { 'a ShouldClear': () => false };
    const { a, log } = twoFields(replies);
    const button = a.shadowRoot.querySelector('button');
    a.addEventListener('input', () => log.push('input'));
    a.text = 'text';
    expect(button.offsetWidth).to.equal(0);
    a.becomeFirstResponder();
    await click(button);
    expect(a.text).to.equal('text');
    delete replies['a ShouldClear'];
    await click(button);
    expect([a.text, a.isEditing, button.offsetWidth]).to.eql(['', true, 0]);
    expect(log.slice(2)).to.eql(['a ShouldClear', 'a ShouldClear', 'input']);
  });
});

describe('the focus of a text field', () => {
  it('stays through a click on a side view, unless that takes input itself', async () => {
    const field = fixture(`<ui-text-field left-view-mode="always" right-view-mode="while-editing">
      <input slot="left-view"><button slot="right-view">Show</button></ui-text-field>`);
    const [prefix, button] = field.children;
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    field.becomeFirstResponder();
    await click(button);
    expect([clicks, field.isEditing]).to.eql([1, true]);
    await click(prefix);
    expect(document.activeElement === prefix).to.equal(true);
  });

  it('leaves the clear button in place for when a fieldset that took it is enabled', async () => {
    const fieldset = fixture(
      '<fieldset disabled><ui-text-field text="a" clear-button-mode="always"></ui-text-field></fieldset>',
    );
    const field = fieldset.firstChild;
    const button = field.shadowRoot.querySelector('button');
    button.click();
    expect(field.text).to.equal('a');
    fieldset.disabled = false;
    await click(button);
    expect(field.text).to.equal('');
  });
});
