// Puts the page's `.device` in a phone frame whenever the viewport has room for one. The frame
// brings its own keyboard.
{
  /** Points, as on an iPhone 15 held upright. */
  const SAFE_AREA = { top: 59, left: 0, bottom: 34, right: 0 };

  const device = document.querySelector('.device');
  // In the gallery's viewer, the room is that of the page around.
  const isStaged = Boolean(frameElement?.matches('.stage'));
  document.documentElement.classList.toggle('staged', isStaged);
  const room = (isStaged ? parent : window).matchMedia(
    '(min-width: 800px) and (min-height: 560px)',
  );

  const part = (className, ...children) => {
    const element = Object.assign(document.createElement('div'), { className, ariaHidden: 'true' });
    element.append(...children);
    return element;
  };
  device.append(
    part('status-bar', part('time', '9:41'), part('island'), part('icon icon-status')),
    part('home-indicator'),
  );

  const update = () => {
    document.documentElement.classList.toggle('framed', room.matches);
    Object.assign(device.querySelector('ui-window'), {
      safeAreaInsets: room.matches ? SAFE_AREA : null,
      simulatedKeyboard: room.matches,
    });
  };
  room.addEventListener('change', update);
  update();
}
