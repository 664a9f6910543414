import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, temporaryDirectory } from '../../scripts/lib/paths.js';
import { commandLine } from '../../scripts/lib/steps.js';

/** Runs a command to its end and returns what it printed. Throws, with that, if it fails. */
export function run(cwd, command, ...args) {
  const [program, rest] = commandLine(command, ...args);
  const { status, stdout, stderr, error } = spawnSync(program, rest, { cwd, encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** The path of a tarball from `npm pack`. `npm run test:package` packs one for all of the tests. */
export function tarball() {
  if (process.env.TARBALL) return process.env.TARBALL;
  const directory = temporaryDirectory();
  run(root, 'npm', 'pack', '--pack-destination', directory);
  return join(directory, readdirSync(directory)[0]);
}

/** The URL of a repository that holds the work tree as it is now, committed or not. */
export function gitUrl() {
  const directory = temporaryDirectory();
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(directory, file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  run(directory, 'git', 'init');
  run(directory, 'git', 'add', '.');
  run(
    directory,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(directory).href}`;
}

/** A new project outside the checkout: the files of consumer/, with `source` installed. */
export function projectWith(source) {
  const directory = temporaryDirectory();
  cpSync(join(root, 'test/package/consumer'), directory, { recursive: true });
  writeFileSync(join(directory, 'package.json'), '{ "private": true, "type": "module" }');
  run(directory, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return directory;
}

/**
 * A new project with the files of apps/ and the tarball's contents. Its other packages are links to
 * those of the checkout, so that the lock file decides which version of a framework is tested.
 */
export function projectWithFrameworks() {
  const directory = temporaryDirectory();
  cpSync(join(root, 'test/package/apps'), directory, { recursive: true });
  writeFileSync(join(directory, 'package.json'), '{ "private": true, "type": "module" }');
  const modules = join(directory, 'node_modules');
  mkdirSync(join(modules, 'uikit-elements'), { recursive: true });
  run(join(modules, 'uikit-elements'), 'tar', '-xzf', tarball(), '--strip-components=1');
  for (const name of 'lit @lit @lit-labs @lume react react-dom vue @vue @types'.split(' ')) {
    symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
  }
  return directory;
}
