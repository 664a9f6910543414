const tasks = [];
process.once('exit', () => tasks.reverse().forEach((task) => task()));

/** Runs `task` as the process exits. Later tasks run first: a program ends before its files go. */
export const atExit = (task) => void tasks.push(task);
