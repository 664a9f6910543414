const tasks: (() => unknown)[] = [];

/** Runs `task` when the current test ends, whether it passed or not. Later tasks run first. */
export function afterTest(task: () => unknown) {
  tasks.push(task);
}

export async function cleanUp() {
  for (let task; (task = tasks.pop());) {
    try {
      await task();
    } catch (error) {
      reportError(error);
    }
  }
}
