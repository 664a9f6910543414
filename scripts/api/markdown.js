export const GENERATED = '<!-- Written by `npm run api`. Edit the source, not this file. -->';

export const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Joins blocks into text, leaving out the empty ones. */
export const blocks = (...parts) => parts.flat().filter(Boolean).join('\n\n');

export const page = (title, ...parts) => `${blocks(`# ${title}`, GENERATED, ...parts)}\n`;

/** A heading and its blocks, or nothing if they are all empty. */
export const section = (heading, ...parts) => blocks(...parts) && blocks(heading, ...parts);

/** A table, or nothing if it has no rows. */
export function table(headings, rows) {
  const cell = (text = '') => `${text}`.replaceAll('|', '\\|').replace(/\n+/g, ' ');
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
  return rows.length ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}
