/** One page's content, the same for every pager. */
export function fillSlide(slide, number) {
  const heading = document.createElement('h2');
  heading.textContent = `Page ${number}`;
  const list = document.createElement('ul');
  for (let line = 0; line < 5; line++) {
    list.appendChild(document.createElement('li')).textContent = `Line ${line} of page ${number}`;
  }
  slide.append(heading, list);
  return slide;
}

/** The markup of `count` pages, each a `div` with that class. */
export function slidesMarkup(count, className = '') {
  const slide = (_, number) => {
    const element = fillSlide(document.createElement('div'), number);
    if (className) element.className = className;
    return element.outerHTML;
  };
  return Array.from({ length: count }, slide).join('');
}

export const PAGER_STYLE = 'width: 393px; height: 600px';
