// UIScrollView's rules, stepped through time. Each returns one position for each millisecond.

export function simulateDeceleration(x, v, rate) {
  const path = [x];
  while (Math.abs(v) > 0.01) {
    v *= rate;
    path.push((x += v));
  }
  return path;
}

export function simulateSpring(x, v, target) {
  const w = (2 * Math.PI) / 575;
  const path = [x];
  for (let t = 0; t < 2000; t++) {
    for (let step = 0; step < 50; step++) {
      v += (w * w * (target - x) - 2 * w * v) / 50;
      x += v / 50;
    }
    path.push(x);
  }
  return path;
}

export function simulatePageSettle(x, v, target) {
  const path = [x];
  for (let t = 0; t < 2000; t++) {
    v = (v + (target - x) * 0.000284858) * 0.970815;
    path.push((x += v));
  }
  return path;
}
