/** Milliseconds between a finger's events: one frame at 60 Hz. */
const FRAME = 16;

/** Drags a finger by `step` pixels a frame and lifts it at speed. `midway` runs around the later moves. */
export async function swipe(devtools, { from, step, moves, midway = (run) => run() }) {
  let time = Date.now();
  const send = (type, count) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      timestamp: (time += FRAME) / 1000,
      touchPoints:
        type === 'touchEnd' ? [] : [{ x: from[0] + step[0] * count, y: from[1] + step[1] * count }],
    });
  const move = async (first, last) => {
    for (let count = first; count <= last; count++) await send('touchMove', count);
  };
  await send('touchStart', 0);
  await move(1, 5);
  await midway(() => move(6, moves));
  await send('touchEnd');
}
