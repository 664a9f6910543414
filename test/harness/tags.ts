/** Imports the library, and notes every tag that it registers, so that no test forgets a new one. */
export async function importWithTags() {
  const tags: string[] = [];
  const define = customElements.define.bind(customElements);
  customElements.define = (tag, ...rest) => {
    tags.push(tag);
    define(tag, ...rest);
  };
  const UIKit = await import('uikit-elements');
  Reflect.deleteProperty(customElements, 'define');
  if (!tags.includes('ui-view')) throw new Error('Call importWithTags before any other import.');
  return { UIKit, tags };
}
