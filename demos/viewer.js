// Runs the demo that `?demo=` names, beside the files that it loaded.
{
  const $ = (selector) => document.querySelector(selector);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const name = new URLSearchParams(location.search).get('demo') ?? '';
  const page = new URL(`${name}/index.html`, location.href);

  async function read(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response.text();
  }

  let chosen;
  async function showFile(url) {
    chosen = url;
    const [lines, content] = await read(url).then(
      (text) => [text.trimEnd().split('\n'), window.colourTokens(text, url.split('.').pop())],
      (error) => [[], `This file could not be read: ${error.message}.`],
    );
    // A slow answer must not replace that for a later choice.
    if (chosen !== url) return;
    $('#numbers').textContent = lines.map((_, index) => index + 1).join('\n');
    $('#code').replaceChildren(content);
    $('.listing').scrollTo(0, 0);
  }

  /** Takes the title, the caption and the list of files from the running demo. */
  function describe(demo) {
    document.title = demo.title;
    $('h1').textContent = demo.title.split(' · ')[0];
    for (const text of demo.querySelectorAll('.caption p'))
      $('.about').append(text.cloneNode(true));

    const loaded = [
      ...[...demo.scripts].map(({ src }) => src),
      ...[...demo.styleSheets].map(({ href }) => href),
    ];
    const inFolder = (folder) => loaded.filter((url) => url?.startsWith(new URL(folder, page)));
    for (const url of [page.href, ...inFolder('./'), ...inFolder('../shared/')]) {
      const isShared = !url.startsWith(new URL('./', page));
      const label = make('label');
      label.append(
        make('input', { type: 'radio', name: 'file', value: url, checked: url === page.href }),
        url
          .split('/')
          .slice(isShared ? -2 : -1)
          .join('/'),
      );
      $('#files').append(label);
    }
    $('#files').addEventListener('change', ({ target }) => showFile(target.value));
    showFile(page.href);
  }

  async function start() {
    if (!/^[\w-]+$/.test(name)) throw new Error('the address names no demo');
    // A page opened from disk may read no other file, so there the demo is shown alone.
    if (location.protocol === 'file:') return location.replace(page);
    await read(page);
    const stage = $('.stage');
    stage.onload = () => {
      // Firefox can announce the frame's first, blank document this late.
      if (stage.contentDocument.URL === 'about:blank') return;
      stage.onload = null;
      describe(stage.contentDocument);
    };
    // Assigning `src` here could add an entry to the history, for Back to stop at.
    stage.contentWindow.location.replace(page);
    $('#alone').href = page;
  }

  start().catch((error) => {
    $('#problem').textContent =
      `“${name}” cannot be shown: ${error.message}. Choose one from the demos.`;
  });
}
