import { spawnSync } from 'node:child_process';
import { root } from './paths.js';
import { secondsSince } from './time.js';

/** The program and arguments that run a command, whose first word may be `npm` or `node`. */
export function commandLine(command, ...args) {
  if (command === 'node') return [process.execPath, args];
  // On Windows `npm` is a batch file, which only a shell can start.
  const npm = command === 'npm' && process.env.npm_execpath;
  return npm ? [process.execPath, [npm, ...args]] : [command, args];
}

/**
 * Runs `{ name, command, env }` steps in turn until one fails, and prints the time of each.
 * Returns whether all passed.
 */
export function runSteps(steps, print = console.log) {
  const start = Date.now();
  const times = [];
  const hasPassed = steps.every(({ name, command, env }, index) => {
    print(`\n== Step ${index + 1} of ${steps.length}: ${name}`);
    const stepStart = Date.now();
    const options = { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } };
    const { status, error } = spawnSync(...commandLine(...command), options);
    if (error) print(error.message);
    times.push(`${secondsSince(stepStart)}  ${name}${status === 0 ? '' : ': FAILED'}`);
    return status === 0;
  });
  const notRun = steps.slice(times.length).map(({ name }) => ` not run  ${name}`);
  print(['', ...times, ...notRun, `${secondsSince(start)}  in all`].join('\n'));
  return hasPassed;
}
