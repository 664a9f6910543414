import { code, page, section, table } from './markdown.js';
import { withInherited } from './model.js';
import { addressOf } from './reference.js';

/** Reads uikit-members.txt, whose header gives the format, into members by class. */
function parse(text) {
  const classes = new Map();
  let members;
  for (const line of text.split(/\r?\n/)) {
    if (!line || line.startsWith('#')) continue;
    const [, className] = /^\[(\w+)]$/.exec(line) ?? [];
    if (className) {
      classes.set(className, (members = []));
      continue;
    }
    const [, names, ours, reason] =
      /^((?:(?:static |readonly )?\w+(?:\(\))?(?:, )?)+?)(?: = (\w+(?:\((?:\w+:)*\))?)| ! (.+))?$/.exec(
        line,
      ) ?? [];
    if (!names || !members) throw new Error(`uikit-members.txt: cannot read "${line}".`);
    for (const name of names.split(', ')) {
      const selector = name.replace('readonly ', '');
      members.push({ selector, ours, reason, isReadOnly: selector !== name });
    }
  }
  return classes;
}

/** Whether a signature takes the arguments `_:at:`: one by position, and `at` as a label. */
function takes({ parameters, labels }, argumentList) {
  const wanted = argumentList.split(':').slice(0, -1);
  const wantedLabels = wanted.filter((label) => label !== '_');
  const count = wanted.length - wantedLabels.length + Math.sign(wantedLabels.length);
  return parameters.length >= count && wantedLabels.every((label) => labels.includes(label));
}

/** How a UIKit member is written here, or undefined if the model has no such member. */
function find({ selector, ours }, members) {
  const [, isStatic, bare, isMethod] = /^(static )?(\w+)(\(\))?$/.exec(selector);
  const [, name, argumentList = ''] = /^(\w+)(?:\((.*)\))?$/.exec(ours ?? bare);
  const names = [name, `is${name[0].toUpperCase()}${name.slice(1)}`];
  const member = members.find(
    (candidate) =>
      names.includes(candidate.name) &&
      (name === 'constructor' || !!candidate.isStatic === !!isStatic) &&
      (!argumentList || candidate.signatures.some((signature) => takes(signature, argumentList))) &&
      // `frame(forAlignmentRect:)` is not `frame`, nor is `title(for:)` HTML's `title`.
      (!isMethod || candidate.signatures.length),
  );
  if (!member) return undefined;
  const call = isMethod ? `(${argumentList.replace(/^(_:)+$/, '')})` : '';
  return `${member.isStatic ? 'static ' : ''}${member.name}${call}`;
}

/** For each class in `data`, the members that are `built`, `unbuilt` and `meaningless`. */
export function measureCoverage(model, data) {
  return [...parse(data)].map(([name, listed]) => {
    const item = model.exports.get(name);
    const members = item ? withInherited(model, item, 'members') : [];
    const result = { name, item, built: [], unbuilt: [], meaningless: [] };
    for (const member of listed) {
      const here = find(member, members);
      if (here && member.reason) {
        throw new Error(
          `uikit-members.txt says that ${name}.${member.selector} means nothing in a browser, but it is built. Give it a line of its own.`,
        );
      }
      result[here ? 'built' : member.reason ? 'meaningless' : 'unbuilt'].push({ ...member, here });
    }
    return result;
  });
}

/** Rounded down, so that 89.6% never reads as 90%. */
const shareOf = ({ built, unbuilt }) =>
  `${Math.floor((100 * built.length) / (built.length + unbuilt.length))}%`;

const selectors = (members) => members.map(({ selector }) => code(selector)).join(', ');

function classSection(coverage) {
  const { name, item, built, unbuilt, meaningless } = coverage;
  const isSame = ({ selector, here }) => selector === here;
  const renamed = built.filter((member) => !isSame(member));
  const reasons = [...new Set(meaningless.map(({ reason }) => reason))];
  const count = `${built.length} of ${built.length + unbuilt.length} (${shareOf(coverage)})`;
  return section(
    `## ${name}`,
    `${count}.${item ? ` See the [reference](api/${addressOf(item)}).` : ''}`,
    table(
      ['In UIKit', 'Here'],
      [
        ...(built.some(isSame) ? [[selectors(built.filter(isSame)), 'The same']] : []),
        ...renamed.map(({ selector, here }) => [code(selector), code(here)]),
        ...(unbuilt.length ? [[selectors(unbuilt), '**Not built**']] : []),
        ...reasons.map((reason) => [
          selectors(meaningless.filter((member) => member.reason === reason)),
          `Means nothing in a browser, because ${reason}.`,
        ]),
      ],
    ),
  );
}

/** The page that says which of UIKit's members the library has. */
export function coveragePage(model, data) {
  const classes = measureCoverage(model, data);
  return page(
    'UIKit coverage',
    "Which of UIKit's members the library has, and why each other one is left out. The share is of those that mean something in a browser. A member counts as built when the declarations have its name and argument labels; it may still [differ from UIKit](../README.md#documentation) as its page says.",
    "The names are from the iOS SDK's metadata, with methods as Objective-C selectors run together. Deprecated members, most that came after iOS 17, and most that a class gets from a protocol (such as `center` and `contentOffset`) are not counted. Which members mean nothing in a browser is this project's judgement, kept in [uikit-members.txt](../scripts/api/uikit-members.txt).",
    '`insertSubview(_:at:)` is called as `insertSubview(view, { at })`.',
    table(
      ['Class', 'Built', 'Not built', 'Share', 'Meaningless in a browser'],
      classes.map((coverage) => [
        `[${coverage.name}](#${coverage.name.toLowerCase()})`,
        coverage.built.length,
        coverage.unbuilt.length,
        shareOf(coverage),
        coverage.meaningless.length,
      ]),
    ),
    classes.map(classSection),
  );
}
