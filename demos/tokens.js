// Colours source code. It makes nodes, since the policy forbids the markup that highlighters write.
{
  const any = (...patterns) => new RegExp(patterns.map(({ source }) => source).join('|'), 'gs');

  const grammars = {
    html: any(
      /(?<comment><!--.*?-->)/,
      /(?<type><\/?ui-[\w-]+)/,
      /(?<keyword><[/!]?[\w-]+)/,
      /(?<name>[\w:-]+(?=="))/,
      /(?<string>(?<==)"[^"]*")/,
    ),
    css: any(
      /(?<comment>\/\*.*?\*\/)/,
      /(?<string>'[^'\n]*'|"[^"\n]*")/,
      /(?<keyword>@[\w-]+)/,
      /(?<name>(?<= )[\w-]+(?=:\s))/,
      /(?<number>#[\da-f]{3,8}\b|(?<![\w-])-?\d[\w.%]*)/,
    ),
    js: any(
      /(?<comment>\/\/[^\n]*|\/\*.*?\*\/)/,
      /(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)/,
      /(?<keyword>(?<!\.)\b(?:async|await|class|const|else|extends|false|for|function|get|if|instanceof|let|new|null|of|return|static|super|this|true|while)\b(?!:))/,
      /(?<type>\b[A-Z]+[a-z]\w*)/,
      /(?<number>\b\d[\d_.]*)/,
    ),
  };

  /** `source` as text, with a classed `<span>` around each token. */
  window.colourTokens = (source, language) => {
    const fragment = new DocumentFragment();
    let end = 0;
    for (const { 0: textContent, index, groups } of source.matchAll(grammars[language])) {
      const className = Object.keys(groups).find((kind) => groups[kind]);
      const token = Object.assign(document.createElement('span'), { className, textContent });
      fragment.append(source.slice(end, index), token);
      end = index + textContent.length;
    }
    fragment.append(source.slice(end));
    return fragment;
  };
}
