import type { UIView } from '@uikit-elements/core';

/** All that a solution took from the page, so that it is solved again only if that changes. */
export class Inputs {
  readonly byView = new Map<UIView, Map<string, [value: unknown, read: () => unknown]>>();

  /** Reads something of a view's once, however often it is asked for. */
  read<Value>(view: UIView, name: string, read: () => Value): Value {
    let readings = this.byView.get(view);
    if (!readings) this.byView.set(view, (readings = new Map<string, never>()));
    if (!readings.has(name)) readings.set(name, [read(), read]);
    return readings.get(name)![0] as Value;
  }

  get haveChanged(): boolean {
    for (const readings of this.byView.values()) {
      for (const [value, read] of readings.values()) {
        if (String(value) !== String(read())) return true;
      }
    }
    return false;
  }
}
