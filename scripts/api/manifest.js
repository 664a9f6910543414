import { outputName } from '../build/layout.js';
import { withInherited } from './model.js';

const pathOf = ({ file }) => `dist/${outputName(file)}.js`;
const referenceTo = (item) => ({ name: item.name, module: pathOf(item) });
const typed = (text) => text && { text };

function callable({ parameters, returns }) {
  return {
    parameters: parameters.map(({ name, type, optional, rest }) => ({
      name,
      type: typed(type),
      optional: optional || undefined,
      rest: rest || undefined,
    })),
    return: { type: typed(returns) },
  };
}

function classMembers(member) {
  const common = {
    name: member.name,
    description: member.doc,
    static: member.isStatic || undefined,
    privacy: member.isProtected ? 'protected' : undefined,
  };
  if (member.type) {
    const readonly = member.isReadonly || undefined;
    return [{ kind: 'field', ...common, type: typed(member.type), readonly }];
  }
  return member.signatures.map((signature) => ({
    kind: 'method',
    ...common,
    description: signature.doc || member.doc,
    ...callable(signature),
  }));
}

function classDeclaration(item, model) {
  const inheritedFrom = ({ owner }) => (owner === item ? undefined : referenceTo(owner));
  const listed = (list, more = () => ({})) =>
    withInherited(model, item, list).map((element) => ({
      name: element.name,
      description: element.doc,
      ...more(element),
    }));
  const attributes = listed('attributes', (attribute) => ({
    fieldName: attribute.property?.includes('.') ? undefined : attribute.property,
    type: typed(attribute.type),
    default: attribute.initial,
    inheritedFrom: inheritedFrom(attribute),
  }));
  // Of what is inherited, only the fields behind attributes: the rest would treble the file.
  const isListed = ({ name, owner }) =>
    owner === item ? name !== 'constructor' : attributes.some((a) => a.fieldName === name);
  const members = withInherited(model, item, 'members')
    .filter(isListed)
    .flatMap((member) =>
      classMembers(member).map((form) => ({ ...form, inheritedFrom: inheritedFrom(member) })),
    );
  const [baseName] = item.bases;
  const base = model.exports.get(baseName);
  const foreign = baseName && { name: baseName, package: '@lit/reactive-element' };
  const declaration = { kind: 'class', superclass: base ? referenceTo(base) : foreign, members };
  if (!item.tag) return declaration;
  return {
    ...declaration,
    customElement: true,
    tagName: item.tag,
    attributes,
    events: listed('events', (event) => ({ type: typed(event.type) })),
    slots: listed('slots'),
    cssParts: listed('parts'),
    cssProperties: listed('cssProperties'),
  };
}

const DECLARATIONS = {
  class: classDeclaration,
  function: ({ signatures }) => ({ kind: 'function', ...callable(signatures[0]) }),
  const: () => ({ kind: 'variable' }),
};

/** The Custom Elements Manifest: each value in its module of dist/, and the entries' exports. */
export function manifest(model) {
  const values = [...model.exports.values()].filter(({ kind }) => kind in DECLARATIONS);
  const exported = (item) => ({ kind: 'js', name: item.name, declaration: referenceTo(item) });
  const definition = (item) => ({
    kind: 'custom-element-definition',
    name: item.tag,
    declaration: referenceTo(item),
  });
  const modules = [...new Set(values.map(pathOf))].map((path) => {
    const items = values.filter((item) => pathOf(item) === path);
    const declarations = items.map((item) => ({
      name: item.name,
      description: item.doc,
      ...DECLARATIONS[item.kind](item, model),
    }));
    return { kind: 'javascript-module', path, declarations, exports: items.map(exported) };
  });
  const entries = model.entries.map(({ name, exports }) => {
    const items = values.filter((item) => exports.includes(item.name));
    const defined = name === 'index' ? items.filter(({ tag }) => tag) : [];
    return {
      kind: 'javascript-module',
      path: `dist/${name}.js`,
      exports: [...items.map(exported), ...defined.map(definition)],
    };
  });
  return { schemaVersion: '2.1.0', modules: [...entries, ...modules] };
}
