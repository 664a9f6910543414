import { command } from './command.js';
import { nextFrame } from './waiting.js';

/** The `[red, green, blue]` that the screen shows at each point of the viewport. */
export async function colorsAt(...points: number[][]) {
  await nextFrame();
  const image = new Image();
  image.src = `data:image/png;base64,${await command('screenshot', {})}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0);
  const scale = devicePixelRatio;
  return points.map(([x, y]) =>
    [...context.getImageData(x * scale, y * scale, 1, 1).data].slice(0, 3),
  );
}
