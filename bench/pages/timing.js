export const nextFrame = () => new Promise(requestAnimationFrame);

/** Waits until a frame has been produced. */
export const afterFrame = () => nextFrame().then(() => new Promise((done) => setTimeout(done)));
