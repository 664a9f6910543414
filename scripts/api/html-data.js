import { withInherited } from './model.js';

const markdown = (...paragraphs) => ({
  kind: 'markdown',
  value: paragraphs.filter(Boolean).join('\n\n'),
});

/** The words that an attribute takes, read from the form that its warning asks for. */
function valuesOf(expected = '') {
  const words = /^(?:one of|a list of any of) (.+)|^(true or false)$/.exec(expected);
  return (words?.[1] ?? words?.[2])?.split(/, | or /).map((name) => ({ name }));
}

function attributeData({ name, doc, expected, initial }) {
  const form = expected && `Takes ${expected}.${initial ? ` By default, \`${initial}\`.` : ''}`;
  return { name, description: markdown(doc, form), values: valuesOf(expected) };
}

/** The tags and attributes, in the format of VS Code's `html.customData` setting. */
export function htmlData(model) {
  const tags = [...model.exports.values()]
    .filter(({ tag }) => tag)
    .map((item) => {
      const listed = (title, list) => {
        const names = withInherited(model, item, list).filter(({ name }) => name);
        return names.length && `${title}: ${names.map(({ name }) => `\`${name}\``).join(', ')}.`;
      };
      const lists = [
        listed('Events', 'events'),
        listed('Slots', 'slots'),
        listed('Parts', 'parts'),
      ];
      return {
        name: item.tag,
        description: markdown(item.doc, ...lists),
        attributes: withInherited(model, item, 'attributes').map(attributeData),
      };
    });
  return { version: 1.1, tags };
}
