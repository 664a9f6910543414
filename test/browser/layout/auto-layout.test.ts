import { expect } from 'chai';
import {
  NSLayoutConstraint,
  UILabel,
  UILayoutGuide,
  UIScrollView,
  UISwitch,
  UITextField,
  UITextView,
  UIView,
  UIViewController,
} from 'uikit-elements';
import {
  afterTest,
  errorsOf,
  fixture,
  hideKeyboard,
  nextFrame,
  showKeyboard,
  skipIn,
  until,
  untilStill,
  warningsOf,
} from '../../harness/index.js';

const LONG = 'The quick brown fox jumps over the lazy dog, and then it does so once again.';

const frameOf = ({ frame: { x, y, width, height } }) => [x, y, width, height];
const framedRoot = () => fixture(new UIView({ frame: [0, 0, 300, 200] }));
const flowingRoot = (style = '') =>
  fixture(`<div style="width: 300px"><ui-view style="${style}"></ui-view></div>`).firstChild;

function add(parent, view = new UIView(), properties = {}) {
  Object.assign(view, properties).translatesAutoresizingMaskIntoConstraints = false;
  parent.addSubview(view);
  return view;
}

function activate(constraint, priority = 1000) {
  return Object.assign(constraint, { priority, isActive: true });
}

/** Relates like anchors of two items, with these constants. */
const pin = (item, other, constants) =>
  Object.entries(constants).map(([name, constant]) =>
    activate(item[`${name}Anchor`].constraint({ equalTo: other[`${name}Anchor`], constant })),
  );
const size = (item, lengths, priority?) =>
  Object.entries(lengths).map(([name, equalToConstant]) =>
    activate(item[`${name}Anchor`].constraint({ equalToConstant }), priority),
  );
const EDGES = { top: 0, leading: 0, bottom: 0, trailing: 0 };

function addBox(parent, other = parent) {
  const view = add(parent);
  const [top] = pin(view, other, { top: 10, leading: 20 });
  const [width] = size(view, { width: 50, height: 40 });
  return { view, top, width };
}

function addParagraph(root) {
  const label = add(root, new UILabel(), { text: LONG, numberOfLines: 0 });
  pin(label, root, { top: 10, leading: 10, bottom: -10, trailing: -10 });
  return label;
}

describe('constraints', () => {
  it('place a view before the next paint, and follow a constant', async () => {
    const { view, top } = addBox(framedRoot());
    await nextFrame();
    expect(frameOf(view)).to.eql([20, 10, 50, 40]);
    top.constant = 30;
    await nextFrame();
    expect(view.getBoundingClientRect().top).to.equal(30);
  });

  it('reach across levels, with multipliers, in a detached tree', () => {
    const root = new UIView({ frame: [0, 0, 300, 200] });
    const { view: outer } = addBox(root);
    const inner = add(outer);
    pin(inner, root, { centerX: 0, bottom: -5 });
    activate(inner.widthAnchor.constraint({ equalTo: root.widthAnchor, multiplier: 0.5 }));
    activate(inner.heightAnchor.constraint({ equalTo: inner.widthAnchor, multiplier: 0.2 }));
    root.layoutIfNeeded();
    expect(frameOf(inner)).to.eql([55, 155, 150, 30]);
    root.frame = [0, 0, 200, 100];
    root.layoutIfNeeded();
    expect(frameOf(inner)).to.eql([30, 65, 100, 20]);
  });

  it('live on the nearest shared ancestor, and are found from the view', () => {
    const root = framedRoot();
    const { view, top, width } = addBox(root, root.safeAreaLayoutGuide);
    addBox(view);
    const bottom = activate(root.bottomAnchor.constraint({ equalTo: view.bottomAnchor }), 1);
    bottom.identifier = 'gap';
    expect([root.constraints.includes(top), view.constraints.includes(top)]).to.eql([true, false]);
    expect(view.constraint({ for: 'top' }) === top).to.equal(true);
    expect(view.constraint({ for: 'bottom' }) === bottom).to.equal(true);
    expect(view.constraint({ for: 'width' }) === width).to.equal(true);
    expect(view.constraint({ withIdentifier: 'gap' }) === bottom).to.equal(true);
    expect(!!view.constraint({ for: 'centerX' })).to.equal(false);
  });

  const ROUTES = {
    removeFromSuperview: (view) => view.removeFromSuperview(),
    remove: (view) => view.remove(),
    replaceChildren: (view) => view.parentNode.replaceChildren(),
    'another parent': (view) => new UIView().append(view),
  };
  for (const [route, leave] of Object.entries(ROUTES)) {
    it(`go when their view leaves by ${route}, but for those inside it`, () => {
      for (const root of [framedRoot(), new UIView()]) {
        const { view, top, width } = addBox(root);
        leave(view);
        expect([top.isActive, width.isActive, root.constraints.length]).to.eql([false, true, 0]);
      }
    });
  }

  it('stay through a reordering', () => {
    const root = framedRoot();
    const { view, top } = addBox(root);
    addBox(root);
    root.bringSubviewToFront(view);
    expect(top.isActive).to.equal(true);
  });

  it('obey priorities strictly', () => {
    const root = framedRoot();
    const view = add(root);
    for (let count = 0; count < 50; count++) size(view, { width: 10 }, 749);
    const [high] = size(view, { width: 100 }, 750);
    pin(view, root, { top: 0, left: 0 });
    root.layoutIfNeeded();
    expect(view.frame.width).to.equal(100);
    high.priority = 748;
    root.layoutIfNeeded();
    expect(view.frame.width).to.equal(10);
  });

  it('rewrite only the frames that moved', () => {
    const root = framedRoot();
    const boxes = [addBox(root), addBox(root), addBox(root)];
    root.layoutIfNeeded();
    const before = boxes.map(({ view }) => view.frame);
    boxes[1].top.constant = 99;
    root.layoutIfNeeded();
    expect(boxes.map(({ view }, index) => view.frame === before[index])).to.eql([
      true,
      false,
      true,
    ]);
  });

  it('mirror leading and trailing when the direction changes', async () => {
    const root = framedRoot();
    const { view } = addBox(root);
    await nextFrame();
    root.dir = 'rtl';
    await until(() => view.frame.x === 230);
  });

  it('put edges on device pixels, with no gap between neighbours', () => {
    const root = fixture(new UIView({ frame: [0, 0, 100, 10] }));
    let edge = root.leftAnchor;
    const views = [0, 1, 2].map(() => {
      const view = add(root);
      activate(view.leftAnchor.constraint({ equalTo: edge }));
      activate(view.widthAnchor.constraint({ equalTo: root.widthAnchor, multiplier: 1 / 3 }));
      edge = view.rightAnchor;
      return view;
    });
    root.layoutIfNeeded();
    expect(views.flatMap(({ frame }) => [frame.minX, frame.maxX])).to.eql([0, 33, 33, 67, 67, 100]);
  });

  it('follow a sibling whose frame is assigned', async () => {
    const root = framedRoot();
    const sibling = root.appendChild(new UIView({ frame: [0, 0, 10, 10] }));
    const { view } = addBox(root, sibling);
    await nextFrame();
    sibling.center = [105, 55];
    await until(() => view.frame.x === 120);
  });

  it('warn once of a conflict, break the newest, and recover', async () => {
    const root = framedRoot();
    const { view, top, width } = addBox(root);
    view.id = 'card';
    const [trailing] = pin(view, root, { trailing: -20 });
    const warnings = await warningsOf(() => {
      root.layoutIfNeeded();
      top.constant = 11;
      root.layoutIfNeeded();
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('#card.width == 50').and.include('#card.leading ==');
    expect(warnings[0]).to.include(`breaking ${trailing.description}`).and.not.include('#card.top');
    expect(frameOf(view)).to.eql([20, 11, 50, 40]);
    width.isActive = false;
    root.layoutIfNeeded();
    expect(view.frame.width).to.equal(260);
  });

  it('name a forgotten translatesAutoresizingMaskIntoConstraints', async () => {
    const root = framedRoot();
    const view = root.appendChild(new UIView());
    view.id = 'card';
    pin(view, root, { top: 10 });
    const [warning] = await warningsOf(() => root.layoutIfNeeded());
    expect(warning).to.match(/#card keeps its frame.*translatesAutoresizingMaskIntoConstraints/);
  });

  it('tell an ambiguous layout', () => {
    const { view, top, width } = addBox(framedRoot());
    expect(view.hasAmbiguousLayout).to.equal(false);
    width.isActive = false;
    activate(view.widthAnchor.constraint({ greaterThanOrEqualToConstant: 50 }));
    expect(view.hasAmbiguousLayout).to.equal(true);
    activate(width, 1);
    expect(view.hasAmbiguousLayout).to.equal(false);
    top.isActive = false;
    expect(view.hasAmbiguousLayout).to.equal(true);
  });

  it('refuse bad input and change nothing', () => {
    const root = framedRoot();
    const { view, top } = addBox(root);
    const good = view.heightAnchor.constraint({ equalToConstant: 1 });
    const stray = view.topAnchor.constraint({ equalTo: new UIView().topAnchor });
    const relate = (name, equalTo) => () => view[name].constraint({ equalTo });
    expect(() => NSLayoutConstraint.activate([good, stray])).to.throw(/no common ancestor/);
    expect(relate('topAnchor', root.leftAnchor)).to.throw(TypeError, /one axis/);
    expect(relate('leadingAnchor', root.leftAnchor)).to.throw(TypeError, /leading and trailing/);
    expect(relate('widthAnchor', root.leftAnchor)).to.throw(TypeError, /sizes to sizes/);
    expect(relate('topAnchor', root)).to.throw(TypeError, /an anchor/);
    expect(() => (top.constant = NaN)).to.throw(RangeError, /constant/);
    expect(() => (top.multiplier = 2)).to.throw(TypeError);
    for (const priority of [0, 1001]) expect(() => (top.priority = priority)).to.throw(RangeError);
    expect(() => new NSLayoutConstraint({ item: view, attribute: 'top' })).to.throw(/constant/);
    expect(() => view.addConstraint(top)).to.throw(/does not contain/);
    root.layoutIfNeeded();
    expect([good.isActive, ...frameOf(view)]).to.eql([false, 20, 10, 50, 40]);
  });

  it('are updated from the leaves up, once, before layout', async () => {
    const calls = [];
    class Leaf extends UIView {
      updateConstraints() {
        calls.push('leaf');
      }
    }
    class Screen extends UIViewController {
      updateViewConstraints() {
        calls.push('controller');
        this.box ??= addBox(this.view);
        super.updateViewConstraints();
      }
      viewDidLayoutSubviews() {
        this.seen ??= frameOf(this.box.view);
      }
    }
    const screen = new Screen();
    const leaf = add(screen.view, new Leaf());
    fixture(screen);
    await nextFrame();
    expect([calls, screen.seen]).to.eql([
      ['leaf', 'controller'],
      [20, 10, 50, 40],
    ]);
    leaf.setNeedsUpdateConstraints();
    leaf.setNeedsUpdateConstraints();
    await nextFrame();
    expect([calls.length, leaf.needsUpdateConstraints()]).to.eql([3, false]);
  });
});

describe('intrinsic sizes', () => {
  it('are traded by hugging and compression resistance', () => {
    const root = framedRoot();
    const [name, value] = ['Name', 'Value'].map((text) => add(root, new UILabel(), { text }));
    pin(name, root, { top: 0, leading: 0 });
    pin(value, root, { top: 0, trailing: 0 });
    activate(value.leadingAnchor.constraint({ equalTo: name.trailingAnchor }));
    name.setContentHuggingPriority(251, { for: 'horizontal' });
    root.layoutIfNeeded();
    expect(name.frame.width).to.equal(name.intrinsicContentSize.width);
    name.text = LONG;
    name.setContentCompressionResistancePriority(749, { for: 'horizontal' });
    root.layoutIfNeeded();
    expect(value.frame.width).to.equal(value.intrinsicContentSize.width);
    expect(name.frame.width + value.frame.width).to.equal(300);
  });

  it('come from controls, and from an override when it is invalidated', () => {
    class Badge extends UIView {
      side = 12;
      get intrinsicContentSize() {
        return { width: this.side, height: this.side };
      }
    }
    const root = framedRoot();
    const [badge, toggle] = [add(root, new Badge()), add(root, new UISwitch())];
    for (const view of [badge, toggle]) pin(view, root, { top: 0, left: 0 });
    root.layoutIfNeeded();
    badge.side = 30;
    badge.invalidateIntrinsicContentSize();
    root.layoutIfNeeded();
    expect(frameOf(badge)).to.eql([0, 0, 30, 30]);
    expect(`${toggle.frame.size}`).to.equal(`${toggle.intrinsicContentSize}`);
  });

  it('wrap a label, and give a root in CSS layout its height as text, width and font change', async () => {
    const root = flowingRoot();
    const label = addParagraph(root);
    const fits = (width) => {
      const { height } = label.sizeThatFits([width, 0]);
      return label.frame.height === height && root.parentNode.offsetHeight === height + 20;
    };
    await until(() => fits(280));
    expect(label.frame.height).to.be.above(label.intrinsicContentSize.height);
    root.parentNode.style.width = '150px';
    await until(() => fits(130));
    label.text = 'Short';
    await until(() => fits(130));
    label.style.fontSize = '40px';
    await until(() => fits(130));
  });

  it('are measured again when a web font has loaded', async function () {
    const label = add(framedRoot(), new UILabel(), { text: 'iiiiiiii' });
    label.style.fontFamily = 'Late, sans-serif';
    pin(label, label.superview, { top: 0, leading: 0 });
    await nextFrame();
    const before = label.frame.width;
    const names = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo Regular', 'Consolas'];
    const face = new FontFace('Late', names.map((name) => `local("${name}")`).join());
    document.fonts.add(await face.load());
    afterTest(() => document.fonts.delete(face));
    if (label.intrinsicContentSize.width === before) {
      skipIn(this, 'webkit', 'it goes on with the fallback font, so the text does not change');
    }
    // A local font is there at once, so the browser does not send this itself.
    document.fonts.dispatchEvent(new Event('loadingdone'));
    await until(() => label.frame.width > before);
  });

  it('grow a text view that does not scroll', () => {
    const root = framedRoot();
    const text = add(root, new UITextView(), { text: LONG, isScrollEnabled: false });
    pin(text, root, { top: 0, leading: 0, trailing: -100 });
    root.layoutIfNeeded();
    expect(text.frame.height).to.equal(text.sizeThatFits([200, 0]).height);
  });

  it('are measured from HTML, and again when it changes', async () => {
    const root = framedRoot();
    const view = add(root);
    view.innerHTML = '<div style="aspect-ratio: 3">A</div>';
    pin(view, root, { top: 0, leading: 0, trailing: 0 });
    root.layoutIfNeeded();
    expect(view.frame.height).to.equal(100);
    view.insertAdjacentHTML('beforeend', '<div style="height: 15px"></div>');
    root.layoutIfNeeded();
    expect(view.frame.height).to.equal(115);
    view.lastChild.style.height = '25px';
    await until(() => view.frame.height === 125);
  });

  it('pass through CSS that lies between two constrained layouts', () => {
    const root = framedRoot();
    const holder = add(root);
    holder.innerHTML = '<div style="padding: 5px"><ui-view></ui-view></div>';
    const label = addParagraph(holder.subviews[0]);
    pin(holder, root, { top: 0, leading: 0, trailing: -100 });
    root.layoutIfNeeded();
    expect(holder.frame.height).to.equal(label.sizeThatFits([170, 0]).height + 30);
  });

  it('line up baselines', () => {
    const root = framedRoot();
    const [large, small] = [40, 12].map((points) => {
      const label = add(root, new UILabel());
      label.innerHTML = 'Ag<span style="display: inline-block"></span>';
      label.style.fontSize = `${points}px`;
      return label;
    });
    pin(large, root, { top: 10, leading: 0 });
    size(large, { height: 100 });
    pin(small, large, { firstBaseline: 0, leading: 100 });
    root.layoutIfNeeded();
    const [a, b] = [large, small].map((label) => label.lastChild.getBoundingClientRect().top);
    expect(b).to.be.closeTo(a, 1);
  });

  it('give the fitting size of a cell, attached or not, and move nothing', () => {
    for (const cell of [new UIView(), framedRoot()]) {
      const label = addParagraph(cell);
      const before = frameOf(label);
      const fitted = cell.systemLayoutSizeFitting([200, 0], {
        withHorizontalFittingPriority: 1000,
      });
      expect([fitted.width, fitted.height]).to.eql([200, label.sizeThatFits([180, 0]).height + 20]);
      const smallest = cell.systemLayoutSizeFitting(UIView.layoutFittingCompressedSize);
      expect(smallest.width).to.equal(label.intrinsicContentSize.width + 20);
      expect(frameOf(label)).to.eql(before);
    }
  });
});

describe('constraints among CSS', () => {
  it("yield to the page's height for their root", () => {
    const root = flowingRoot('height: 150px');
    const label = addParagraph(root);
    root.layoutIfNeeded();
    expect([root.offsetHeight, label.frame.height]).to.eql([150, 130]);
  });

  it("keep a controller's view to its window around a child controller that wants more", async () => {
    const window = fixture('<ui-window style="width: 300px; height: 100px"></ui-window>');
    const [parent, child] = [new UIViewController(), new UIViewController()];
    window.rootViewController = parent;
    parent.addChild(child);
    parent.view.addSubview(child.view);
    const label = Object.assign(new UILabel(), { numberOfLines: 0, text: 'word '.repeat(300) });
    child.view.addSubview(label);
    for (const view of [child.view, label]) {
      view.translatesAutoresizingMaskIntoConstraints = false;
      pin(view, view.superview, { top: 0, leading: 0, bottom: 0, trailing: 0 });
    }
    await nextFrame();
    expect([parent.view, child.view, label].map((view) => view.frame.height)).to.eql([
      100, 100, 100,
    ]);
  });

  it('give a shrink-wrapped root its width, and take it back', () => {
    const root = flowingRoot('display: inline-block; padding: 3px');
    const { view } = addBox(root);
    pin(view, root, { bottom: 0, trailing: 0 });
    root.layoutIfNeeded();
    expect([root.offsetWidth, root.offsetHeight]).to.eql([70, 50]);
    view.remove();
    expect([root.offsetWidth, root.offsetHeight]).to.eql([6, 6]);
  });

  it('use the measured frame of a view that CSS lays out', async () => {
    const root = flowingRoot();
    root.innerHTML = '<ui-view style="height: 30px"></ui-view>';
    const [header] = root.subviews;
    const view = add(root);
    pin(view, root, { leading: 0, trailing: 0, bottom: 0 });
    size(view, { height: 20 });
    activate(view.topAnchor.constraint({ equalTo: header.bottomAnchor }));
    await until(() => view.frame.y === 30 && root.offsetHeight === 50);
    header.style.height = '60px';
    await until(() => view.frame.y === 60 && root.offsetHeight === 80);
  });

  it('that only size a view leave its place to CSS', () => {
    const row = flowingRoot('display: flex; gap: 5px; align-items: start');
    const [first, second] = [add(row), add(row)];
    size(first, { width: 40, height: 10 });
    activate(second.widthAnchor.constraint({ equalTo: first.widthAnchor, multiplier: 2 }));
    activate(second.heightAnchor.constraint({ greaterThanOrEqualToConstant: 44 }));
    row.layoutIfNeeded();
    expect(frameOf(second)).to.eql([45, 0, 80, 44]);
  });

  it('wait for a hidden root without a warning', async () => {
    const root = flowingRoot('display: none');
    const label = addParagraph(root);
    await nextFrame();
    root.style.display = '';
    await until(() => label.frame.width === 280);
  });
});

describe('layout guides', () => {
  function fillGuide(kind, style = 'width: 300px; height: 400px') {
    const window = fixture(`<ui-window style="${style}"><ui-view></ui-view></ui-window>`);
    window.safeAreaInsets = [40, 0, 30, 0];
    const [root] = window.subviews;
    const view = add(root);
    pin(view, root[kind], EDGES);
    root.layoutIfNeeded();
    return { window, root, view };
  }

  it('follow the safe area, the margins and the readable width', async () => {
    const { window, view } = fillGuide('safeAreaLayoutGuide');
    expect(frameOf(view)).to.eql([0, 40, 300, 330]);
    window.safeAreaInsets = [20, 0, 0, 0];
    await until(() => view.frame.y === 20);
    const margins = fillGuide('layoutMarginsGuide');
    expect(frameOf(margins.view)).to.eql([8, 48, 284, 314]);
    margins.root.layoutMargins = [0, 30, 0, 0];
    await until(() => margins.view.frame.x === 30);
    const readable = fillGuide('readableContentGuide', 'width: 772px; height: 400px');
    expect(frameOf(readable.view)).to.eql([50, 48, 672, 314]);
  });

  it('stand in for spacer views, and take their constraints along', () => {
    const root = framedRoot();
    const guide = new UILayoutGuide();
    root.addLayoutGuide(guide);
    pin(guide, root, { top: 5, leading: 5, bottom: -5, trailing: -5 });
    const { view, top } = addBox(root, guide);
    root.layoutIfNeeded();
    expect([guide.layoutFrame.width, view.frame.x]).to.eql([290, 25]);
    root.removeLayoutGuide(guide);
    expect([top.isActive, guide.owningView]).to.eql([false, null]);
  });

  for (const tag of ['ui-view', 'ui-view-controller']) {
    it(`keep a bar on the keyboard, and the rest of a ${tag} in place`, async () => {
      const screen = fixture(`<${tag} style="position: fixed; inset: 0"></${tag}>`);
      const root = screen.view ?? screen;
      const bar = add(root, new UITextField());
      pin(bar, root, { leading: 0, trailing: 0 });
      activate(bar.bottomAnchor.constraint({ equalTo: root.keyboardLayoutGuide.topAnchor }));
      await until(() => bar.frame.maxY === 600);
      bar.becomeFirstResponder();
      afterTest(() => bar.resignFirstResponder());
      await showKeyboard(250);
      await until(() => bar.frame.maxY === 350);
      expect(await untilStill(() => root.getBoundingClientRect().top)).to.equal(0);
      await hideKeyboard();
      await until(() => bar.frame.maxY === 600);
    });
  }

  it("size a scroll view's content, and float a view over it", async () => {
    const scroller = fixture(new UIScrollView({ frame: [0, 0, 300, 200] }));
    const content = add(scroller);
    pin(content, scroller.contentLayoutGuide, EDGES);
    pin(content, scroller.frameLayoutGuide, { width: 0 });
    size(content, { height: 900 });
    const { view } = addBox(scroller, scroller.frameLayoutGuide);
    scroller.layoutIfNeeded();
    expect(`${scroller.contentSize}`).to.equal('{300, 900}');
    scroller.contentOffset = [0, 100];
    await until(() => view.frame.y === 110);
  });

  it("take a scroll view's own edges for those of its content", () => {
    const scroller = fixture(new UIScrollView({ frame: [0, 0, 300, 200] }));
    const { view } = addBox(scroller);
    pin(view, scroller, { bottom: -450, trailing: 0 });
    scroller.layoutIfNeeded();
    expect(`${scroller.contentSize}`).to.equal('{70, 500}');
  });
});

describe('alignment', () => {
  class Badged extends UIView {
    insets = [4, 2, 8, 6];
    get alignmentRectInsets() {
      return this.insets;
    }
    get intrinsicContentSize() {
      return [50, 40];
    }
  }
  const onScreen = (view) => frameOf({ frame: view.getBoundingClientRect() });

  it('places and sizes the alignment rect, and puts the frame around it', async () => {
    const root = framedRoot();
    const view = add(root, new Badged());
    pin(view, root, { top: 10, leading: 20 });
    const next = add(root);
    activate(next.leadingAnchor.constraint({ equalTo: view.trailingAnchor }));
    pin(next, view, { centerY: 0, width: 0, height: 0 });
    await nextFrame();
    expect([view, next].map(onScreen)).to.eql([
      [18, 6, 58, 52],
      [70, 10, 50, 40],
    ]);
    const rect = view.alignmentRect({ forFrame: view.frame });
    expect(frameOf({ frame: rect })).to.eql([20, 10, 50, 40]);
    expect(view.frameForAlignmentRect(rect).equalTo(view.frame)).to.equal(true);
    root.dir = 'rtl';
    view.insets = [0, 0, 0, 10];
    view.invalidateIntrinsicContentSize();
    await nextFrame();
    expect(onScreen(view)).to.eql([230, 10, 60, 40]);
  });

  it('follows overrides of the two conversions', async () => {
    class Glowing extends UIView {
      alignmentRect({ forFrame }) {
        return forFrame.with({ width: forFrame.width * 0.9 });
      }
      frameForAlignmentRect(rect) {
        return rect.with({ width: rect.width / 0.9 });
      }
    }
    const root = framedRoot();
    const view = add(root, new Glowing());
    pin(view, root, { top: 0, leading: 0 });
    size(view, { width: 90, height: 10 });
    await nextFrame();
    expect(onScreen(view)).to.eql([0, 0, 100, 10]);
  });

  function cardBeside(baselineView) {
    const root = framedRoot();
    const [title, price] = ['Title', 'Price'].map((text) => Object.assign(new UILabel(), { text }));
    class Card extends UIView {
      get forLastBaselineLayout() {
        return baselineView ?? price;
      }
    }
    const card = add(root, new Card());
    pin(card, root, EDGES);
    pin(add(card, title), card, { top: 0, leading: 0 });
    pin(add(card, price), card, { centerY: 0, leading: 0 });
    const note = add(root, new UILabel(), { text: 'Note' });
    pin(note, card, { firstBaseline: 0, trailing: 0 });
    return { root, title, price, note };
  }

  it('takes a baseline from the view that is named for it', async () => {
    const { root, price, note } = cardBeside(null);
    for (const height of [200, 300]) {
      root.frame = [0, 0, 300, height];
      await nextFrame();
      expect(onScreen(note)[1])
        .to.equal(onScreen(price)[1])
        .and.to.be.above(height / 3);
    }
  });

  it('reports a baseline view that is not inside, and does without it', async () => {
    const { root, title, note } = cardBeside(new UIView());
    const errors = await errorsOf(() => root.layoutIfNeeded());
    expect(`${errors[0]}`).to.match(
      /forFirstBaselineLayout must be the view itself or a view inside/,
    );
    expect(note.frame.y).to.equal(title.frame.y);
    root.remove();
  });
});

describe('debugging', () => {
  it('lists the constraints that bear on a view along an axis', () => {
    const root = framedRoot();
    const first = addBox(root);
    const second = addBox(root, first.view);
    addBox(root);
    const heights = second.view.constraintsAffectingLayout({ for: 'vertical' });
    expect(heights.map(({ firstAttribute }) => firstAttribute)).to.eql(['top', 'top', 'height']);
    expect(heights[0] === first.top).to.equal(true);
    const flowing = flowingRoot();
    activate(flowing.widthAnchor.constraint({ lessThanOrEqualToConstant: 10 }));
    const counts = ['horizontal', 'vertical'].map(
      (axis) => flowing.constraintsAffectingLayout({ for: axis }).length,
    );
    expect(counts).to.eql([1, 0]);
  });

  it('switches an ambiguous view between valid frames, and leaves any other', async () => {
    const root = framedRoot();
    const [left, right] = [add(root), add(root)];
    pin(left, root, { top: 0, bottom: 0, leading: 0 });
    pin(right, root, { top: 0, bottom: 0, trailing: 0 });
    activate(right.leadingAnchor.constraint({ equalTo: left.trailingAnchor }));
    const { view } = addBox(root);
    root.layoutIfNeeded();
    const { width } = left.frame;
    left.exerciseAmbiguityInLayout();
    view.exerciseAmbiguityInLayout();
    await nextFrame();
    expect(Math.abs(left.offsetWidth - width)).to.equal(40);
    expect(left.offsetWidth + right.offsetWidth).to.equal(300);
    expect([left.hasAmbiguousLayout, frameOf(view)]).to.eql([true, [20, 10, 50, 40]]);
    left.exerciseAmbiguityInLayout();
    expect(left.frame.width).to.equal(width);
  });
});

describe('reading and removing constraints', () => {
  it('gives back the items, attributes and anchors, from which the same one can be made', () => {
    const root = framedRoot();
    const { view, top, width } = addBox(root);
    expect([top.firstItem === view, top.secondItem === root]).to.eql([true, true]);
    expect([top.firstAnchor === view.topAnchor, top.secondAnchor === root.topAnchor]).to.eql([
      true,
      true,
    ]);
    expect([top.firstAttribute, top.relation, top.secondAttribute]).to.eql(['top', 'equal', 'top']);
    expect([width.secondItem, width.secondAnchor, width.secondAttribute]).to.eql([
      null,
      null,
      'notAnAttribute',
    ]);
    view.removeConstraint(top);
    expect(top.isActive).to.equal(true);
    root.removeConstraints([top]);
    activate(top.firstAnchor.constraint({ equalTo: top.secondAnchor, constant: 70 }));
    root.layoutIfNeeded();
    expect([top.isActive, view.frame.y]).to.eql([false, 70]);
  });

  it('lines up last baselines, and reads back priorities and guides', () => {
    const root = framedRoot();
    const lines = add(root, new UILabel(), { text: 'One\nTwo', numberOfLines: 0 });
    const word = add(root, new UILabel(), { text: 'Two' });
    pin(lines, root.layoutMarginsGuide, { top: 0, leading: 0 });
    pin(word, lines, { lastBaseline: 0, leading: 100 });
    word.setContentHuggingPriority(300, { for: 'vertical' });
    root.layoutIfNeeded();
    expect(word.frame.maxY).to.be.closeTo(lines.frame.maxY, 1);
    const vertical = { for: 'vertical' };
    expect([
      word.contentHuggingPriority(vertical),
      word.contentCompressionResistancePriority(vertical),
    ]).to.eql([300, 750]);
    expect(root.layoutGuides.map(({ identifier }) => identifier)).to.eql(['layoutMarginsGuide']);
  });
});
