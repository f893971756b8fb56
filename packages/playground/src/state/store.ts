type Watcher<S> = (value: S, changes: Partial<S>) => void;

/** A record that tells its listeners when it changes. */
export class Store<S extends object> {
  private readonly listeners: Watcher<S>[] = [];

  constructor(private current: S) {}

  /** The record as it is now. */
  get value(): Readonly<S> {
    return this.current;
  }

  /** Changes some fields. */
  set(changes: Partial<S>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of this.listeners) listener(this.current, changes);
  }

  /** Calls `listener` now, and after each change. */
  watch(listener: Watcher<S>): void {
    this.listeners.push(listener);
    listener(this.current, {});
  }
}
