/** Draws a landscape from a number, the same one every time, and returns its URL. */
window.artwork = function artwork(seed, width = 100, height = 100) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  function random() {
    state = Math.imul(state ^ (state >>> 15), 0x85ebca6b) + 0x6d2b79f5;
    return (state >>> 8) / 2 ** 24;
  }
  const hue = 150 + random() * 220;
  const color = (turn, saturation, lightness) => `hsl(${hue + turn},${saturation}%,${lightness}%)`;
  const ridges = [0, 1, 2, 3].map((depth) => {
    const level = () => height * (0.42 + depth * 0.12 + random() * 0.15);
    const step = width / 3;
    let path = `M0 ${height}V${level()}`;
    for (let x = step; x <= width + 1; x += step) {
      const y = level();
      path += `S${x - step / 2} ${y} ${x} ${y}`;
    }
    return `<path d="${path}V${height}z" fill="${color(24 - depth * 10, 48, 60 - depth * 14)}"/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" preserveAspectRatio="xMidYMid slice">
    <linearGradient id="sky" x2="0" y2=".6"><stop stop-color="${color(0, 70, 58)}"/><stop offset="1" stop-color="${color(55, 95, 84)}"/></linearGradient>
    <rect width="100%" height="100%" fill="url(#sky)"/>
    <circle cx="${20 + random() * 60}%" cy="${20 + random() * 22}%" r="${6 + random() * 7}" fill="#fff" opacity=".85"/>
    ${ridges.join('')}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
};
