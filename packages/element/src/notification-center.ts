import { checkLabels } from '@uikit-elements/geometry';
import { coerce, functionType, stringType } from './value-types.js';
import { guarded } from './reporting.js';

/** What an observer of a {@link NotificationCenter} is given. */
export interface NSNotification {
  /** What happened. */
  readonly name: string;
  /** The sender. */
  readonly object: unknown;
  /** What the poster says about it. */
  readonly userInfo: Readonly<Record<string, unknown>> | null;
}

interface NotificationFilter {
  /** Only notifications of this name; all of them if left out. */
  name?: string | null;
  /** Only notifications from this sender; any sender if left out. */
  object?: unknown;
}

interface Observation extends NotificationFilter {
  observer: object;
  deliver: (notification: NSNotification) => void;
}

const passes = (filter: NotificationFilter, { name, object }: NotificationFilter): boolean =>
  (filter.name ?? name) === name && (filter.object ?? object) === object;

let defaultCenter: NotificationCenter | undefined;

/** Broadcasts named notifications, synchronously and in the order observers were added. */
export class NotificationCenter {
  #observations = new Set<Observation>();

  /** The centre that the library posts to. */
  static get default(): NotificationCenter {
    return (defaultCenter ??= new NotificationCenter());
  }

  /** Calls `using` for each matching notification. Returns the token for `removeObserver`. */
  addObserver(options: {
    forName: string | null;
    object?: unknown;
    queue?: null;
    using: (notification: NSNotification) => void;
  }): object;
  /** Calls `selector`, a function or the name of a method, on `observer`. */
  addObserver(
    observer: object,
    options: {
      selector: string | ((notification: NSNotification) => void);
      name: string | null;
      object?: unknown;
    },
  ): object;
  addObserver(first: object, second?: Record<string, unknown>): object {
    const call = 'NotificationCenter.addObserver';
    const options = (second ?? first) as Record<string, unknown>;
    const labels = second
      ? ['name', 'selector', 'object']
      : ['forName', 'using', 'object', 'queue'];
    checkLabels(call, options ?? null, labels);
    const [name, action] = labels.map((label) => options[label]);
    const observer = (second ? first : {}) as Record<string, unknown>;
    const method =
      typeof action === 'string'
        ? coerce(functionType, observer[action], `${call}: the observer's ${action}`)
        : coerce(functionType, action, `${call}: ${labels[1]}`);
    this.#observations.add({
      observer,
      name: name === null ? null : coerce(stringType, name, `${call}: ${labels[0]}`),
      object: options.object,
      deliver: method.bind(observer),
    });
    return observer;
  }

  /** Ends the observations of an observer or token: all, or those with this name and sender. */
  removeObserver(observer: object, filter: NotificationFilter = {}): void {
    checkLabels('NotificationCenter.removeObserver', filter, ['name', 'object']);
    for (const observation of this.#observations) {
      if (observation.observer === observer && passes(filter, observation)) {
        this.#observations.delete(observation);
      }
    }
  }

  /** Delivers a notification before it returns. An observer that throws stops no other. */
  post(options: {
    name: string;
    object?: unknown;
    userInfo?: Record<string, unknown> | null;
  }): void {
    checkLabels('NotificationCenter.post', options ?? null, ['name', 'object', 'userInfo']);
    const notification: NSNotification = {
      name: coerce(stringType, options.name, 'NotificationCenter.post: name'),
      object: options.object ?? null,
      userInfo: options.userInfo ?? null,
    };
    for (const observation of [...this.#observations]) {
      if (this.#observations.has(observation) && passes(observation, notification)) {
        guarded(() => observation.deliver(notification));
      }
    }
  }
}
