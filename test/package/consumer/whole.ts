import { UIPanGestureRecognizer, UIView } from 'uikit-elements';

class Fancy extends UIView {}
const view = new Fancy({ frame: [0, 0, 100, 50] });
export const width: number = view.frame.width;

// A feature's package adds this member to UIView.
view.addGestureRecognizer(new UIPanGestureRecognizer({ action() {} }));

// @ts-expect-error Members have real types.
view.addSubview('text');
// @ts-expect-error So do those that a feature adds.
view.addGestureRecognizer('text');

export const index: number = document.createElement('ui-page-view-controller').currentIndex;

// A property takes every form of its value, and reads back as one.
const table = document.createElement('ui-table-view');
table.separatorColor = 'tomato';
table.separatorInset = [0, 20, 0, 0];
document.createElement('ui-table-view-cell').separatorInset = [0, 20, 0, 0];
export const inset: number | undefined = table.separatorInset?.left;
