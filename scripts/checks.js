// Usage: checks.js <test | check | ci | all>
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, temporaryDirectory } from './lib/paths.js';
import { runSteps } from './lib/steps.js';

const script = (name, ...args) => ({
  name: [name, ...args].join(' '),
  command: ['npm', 'run', '--silent', name, '--', ...args],
});

const source = ['typecheck', 'lint', 'format:check', 'check:imports', 'api:check'].map((name) =>
  script(name),
);
const tests = [script('test:unit'), script('test:browser')];

/** The checks of what ships. They share the one build that packing makes. */
function built(packageEnv) {
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const directory = temporaryDirectory();
  const TARBALL = join(directory, `${name}-${version}.tgz`);
  const testsIn = (folder) => ['node', 'scripts/test-node.js', folder, '--test-concurrency=1'];
  return [
    {
      name: 'build and pack',
      command: ['npm', 'pack', '--loglevel=warn', '--pack-destination', directory],
    },
    script('size'),
    { name: 'test:demos', command: testsIn('test/demos') },
    { name: 'test:docs', command: testsIn('test/docs') },
    { ...script('test:package'), env: { TARBALL, ...packageEnv } },
  ];
}

const otherEngines = (...args) => [script('test:webkit', ...args), script('test:firefox', ...args)];

const plans = {
  test: () => tests,
  check: () => [...source, script('test:unit'), script('test:browser', '--affected')],
  // What .ci/run adds to `npm test`.
  ci: () => [...source, ...built(), ...otherEngines('--engine-specific')],
  all: () => [...source, ...tests, ...built({ GIT_INSTALL: '1' }), ...otherEngines()],
};

const [plan, ...rest] = process.argv.slice(2);
if (rest.length) {
  throw new Error(`This takes no "${rest[0]}". For one file: npm run test:browser -- <file>`);
}
if (!Object.hasOwn(plans, plan)) {
  throw new Error(`The plan is "${plan}". Use one of: ${Object.keys(plans).join(', ')}.`);
}
process.exitCode = runSteps(plans[plan]()) ? 0 : 1;
