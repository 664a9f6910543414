/** Runs a batch, animated or not. Apart from the view, so that a data source need not bundle it. */
export const performUpdates = Symbol();
