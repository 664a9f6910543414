import { expect } from 'chai';
import { UIColor, UIGraphicsGetCurrentContext, UIView } from 'uikit-elements/drawing';
import { errorsOf, fixture, nextFrame, until } from '../../harness/index.js';

class Swatch extends UIView {
  widths = [];
  draw(rect) {
    this.widths.push(rect.width);
    this.context = UIGraphicsGetCurrentContext();
    UIColor.label.setFill();
    this.context.fillRect(0, 0, rect.width, rect.height);
  }
  pixel(x, y) {
    return [...this.context.getImageData(x, y, 1, 1).data];
  }
}

async function drawn(frame = [0, 0, 40, 20]) {
  const view = fixture(new Swatch({ frame }));
  await until(() => view.widths.length);
  return view;
}

describe('draw', () => {
  it('runs once for any number of requests, at the scale', async () => {
    const view = await drawn();
    view.contentScaleFactor = 3;
    view.setNeedsDisplay();
    view.setNeedsDisplay();
    await nextFrame(2);
    expect(view.widths).to.eql([40, 40]);
    expect(view.pixel(119, 59)).to.eql([0, 0, 0, 255]);
    expect(view.context.canvas.getBoundingClientRect().width).to.equal(40);
    expect(UIGraphicsGetCurrentContext()).to.equal(null);
  });

  it('stretches on a resize, unless the mode is redraw', async () => {
    const view = await drawn();
    view.frame = [0, 0, 80, 20];
    await nextFrame(2);
    expect(view.context.canvas.getBoundingClientRect().width).to.equal(80);
    expect(view.widths).to.eql([40]);
    view.contentMode = 'redraw';
    view.frame = null;
    view.style.cssText = 'width:60px;height:9px';
    await until(() => view.widths.at(-1) === 60);
    view.style.width = '70px';
    await until(() => view.widths.at(-1) === 70);
  });

  it('runs again for dark mode', async () => {
    const view = await drawn();
    view.overrideUserInterfaceStyle = 'dark';
    await until(() => view.widths.length === 2);
    expect(view.pixel(1, 1)).to.eql([255, 255, 255, 255]);
  });

  it('keeps a huge canvas within what browsers allow', async () => {
    const view = await drawn([0, 0, 10, 100000]);
    expect(view.context.canvas.height).to.equal(16384);
  });

  it('reports a throw, and refuses a colour outside draw', async () => {
    const view = await drawn();
    view.draw = () => expect.fail('oops');
    view.setNeedsDisplay();
    expect(await errorsOf(() => nextFrame(2))).to.have.length(1);
    expect(() => UIColor.red.setFill()).to.throw(TypeError, 'draw(rect)');
  });
});
