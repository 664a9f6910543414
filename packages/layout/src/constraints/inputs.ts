import type { UIView } from '@uikit-elements/view';

/** All that a solution took from the page, so that it is solved again only if that changes. */
export class Inputs {
  readonly byView = new Map<
    UIView,
    Map<string, [value: unknown, read: (view: UIView) => unknown]>
  >();

  /** Reads something of a view's once, however often it is asked for. */
  read<Value>(view: UIView, name: string, read: (view: UIView) => Value): Value {
    let readings = this.byView.get(view);
    if (!readings) this.byView.set(view, (readings = new Map<string, never>()));
    let reading = readings.get(name);
    if (!reading) readings.set(name, (reading = [read(view), read]));
    return reading[0] as Value;
  }

  get haveChanged(): boolean {
    for (const [view, readings] of this.byView) {
      for (const [value, read] of readings.values()) {
        if (String(value) !== String(read(view))) return true;
      }
    }
    return false;
  }
}
