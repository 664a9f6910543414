const dueTasks = new Set<() => void>();

function runDueTasks(): void {
  const tasks = [...dueTasks];
  dueTasks.clear();
  for (const task of tasks) task();
}

/** Runs `task` once before the next paint, however often it is asked for. */
export function beforePaint(task: () => void): void {
  if (!dueTasks.size) {
    // The parser runs microtasks after every element, which would force a layout for each.
    if (document.readyState === 'loading') requestAnimationFrame(runDueTasks);
    else queueMicrotask(runDueTasks);
  }
  dueTasks.add(task);
}
