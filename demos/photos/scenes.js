// Draws landscapes as SVG, with detail enough to be worth zooming into.
(() => {
  const WIDTH = 900;

  /** The same numbers from 0 to 1 for the same seed. */
  const seeded = (seed) => () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

  /** Heights across the picture, by midpoint displacement. */
  function ridge(random, level, roughness) {
    let heights = times(5, () => level + (random() - 0.5) * roughness);
    for (let spread = roughness / 2; heights.length < 200; spread /= 1.9) {
      heights = heights.flatMap((height, index, all) =>
        index ? [(all[index - 1] + height) / 2 + (random() - 0.5) * spread, height] : [height],
      );
    }
    return heights.map((y, index) => [(index * WIDTH) / (heights.length - 1), y]);
  }

  function pine([x, y], size) {
    const tiers = times(4, (tier) => {
      const half = size * (0.26 - tier * 0.05);
      return `M${x - half} ${y - size * tier * 0.2}h${half * 2}l${-half} ${-size * 0.42}z`;
    });
    return tiers.join('');
  }

  const bird = (x, y, size) =>
    `<path d="M${x} ${y}q${size} ${-size} ${size * 2} 0q${size} ${-size} ${size * 2} 0" fill="none" stroke="#0009" stroke-width="${size / 4}"/>`;

  function draw({ seed, height, sky, sun, hills, isNight, treesFrom }) {
    const random = seeded(seed);
    const [sunX, sunY] = [WIDTH * (0.25 + random() * 0.5), height * 0.3];
    const specks = isNight
      ? times(
          500,
          () =>
            `<circle cx="${random() * WIDTH}" cy="${random() * height * 0.6}" r="${0.3 + random() ** 4 * 1.8}" fill="#fffd"/>`,
        )
      : times(9, () => bird(sunX - 220 + random() * 170, sunY - random() * 110, 2 + random() * 3));
    const layers = hills.map((color, layer) => {
      const points = ridge(random, height * (0.47 + layer * 0.105), height * (0.2 - layer * 0.03));
      const trees = points
        .filter(() => layer >= treesFrom && random() < 0.5 - layer * 0.08)
        .map(([x, y]) => pine([x, y + 4], (6 + layer ** 2 * 4) * (0.6 + random())));
      return `<g fill="${color}"><path d="M0 ${height}L${points.join(' ')}V${height}z"/><path d="${trees.join('')}"/></g>`;
    });
    const stops = sky.map(
      (color, index) => `<stop offset="${index * 0.27}" stop-color="${color}"/>`,
    );
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}">
      <linearGradient id="sky" x2="0" y2="1">${stops.join('')}</linearGradient>
      <radialGradient id="glow"><stop stop-color="${sun}" stop-opacity=".7"/><stop offset="1" stop-color="${sun}" stop-opacity="0"/></radialGradient>
      <rect width="100%" height="100%" fill="url(#sky)"/>${specks.join('')}
      <circle cx="${sunX}" cy="${sunY}" r="${isNight ? 110 : 260}" fill="url(#glow)"/>
      <circle cx="${sunX}" cy="${sunY}" r="${isNight ? 34 : 58}" fill="${sun}"/>${layers.join('')}</svg>`;
    return `data:image/svg+xml,${encodeURIComponent(svg)}`;
  }

  window.scenes = [
    {
      title: 'Last Light',
      time: '20:41',
      seed: 91357,
      height: 1200,
      sky: ['#41408c', '#e2728a', '#ffc58a'],
      sun: '#fff1cf',
      hills: ['#d9798b', '#a85a82', '#744071', '#472b57', '#22183a'],
      treesFrom: 2,
    },
    {
      title: 'Morning Fog',
      time: '06:12',
      seed: 48271,
      height: 640,
      sky: ['#8fc1e3', '#d5e9f0', '#fdf3dc'],
      sun: '#ffffff',
      hills: ['#b4d0d8', '#87b2b8', '#588f8f', '#336b64', '#17433c'],
      treesFrom: 1,
    },
    {
      title: 'Moonrise',
      time: '23:58',
      seed: 77003,
      height: 1200,
      sky: ['#060a24', '#16265a', '#3d5c97'],
      sun: '#eef2ff',
      hills: ['#2f4a80', '#233a69', '#182b51', '#0f1c39', '#060d20'],
      isNight: true,
      treesFrom: 2,
    },
    {
      title: 'Red Country',
      time: '16:25',
      seed: 12911,
      height: 900,
      sky: ['#4aa3c7', '#b5dbd8', '#ffe3b0'],
      sun: '#fffbe8',
      hills: ['#efb487', '#e08f60', '#c66a42', '#9c472e', '#632a20'],
      treesFrom: 5,
    },
    {
      title: 'Larch Valley',
      time: '10:03',
      seed: 65003,
      height: 1100,
      sky: ['#5b9bd8', '#a9cdee', '#f1f4ee'],
      sun: '#fffef5',
      hills: ['#a9b9d2', '#8197ae', '#d3a13c', '#a86f22', '#5b3f1b'],
      treesFrom: 2,
    },
  ].map((scene) => ({ ...scene, url: draw(scene) }));
})();
