import { htmlData } from '../api/html-data.js';
import { manifest } from '../api/manifest.js';
import { buildModel } from '../api/model.js';

/** Emits what editors and other tools read to know the tags. */
export function editorData() {
  return {
    name: 'editor-data',
    async generateBundle() {
      const model = await buildModel({ withSubpaths: false });
      const files = { 'custom-elements.json': manifest, 'html-custom-data.json': htmlData };
      for (const [fileName, generate] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName, source: JSON.stringify(generate(model)) });
      }
    },
  };
}
