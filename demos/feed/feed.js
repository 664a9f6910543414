const banners = document.querySelectorAll('.banner');
const log = document.querySelector('.log ul');
let counting;

function logSighting(change, banner) {
  const row = document.createElement('li');
  const time = Object.assign(document.createElement('span'), { className: 'secondary' });
  time.textContent = new Date().toLocaleTimeString();
  row.append(banner.querySelector('h2').textContent, time);
  log.append(row);
  banner.classList.add('seen');
}

function startCounting() {
  counting?.abort();
  counting = new AbortController();
  log.replaceChildren();
  for (const banner of banners) {
    banner.classList.remove('seen');
    banner.observeVisibility(logSighting, {
      threshold: 0.5,
      minimumDuration: 1,
      once: true,
      signal: counting.signal,
    });
  }
}

function showFraction({ fraction }, banner) {
  banner.querySelector('.meter').textContent = `${Math.round(fraction * 100)}% in sight`;
}

for (const banner of banners) banner.observeVisibility(showFraction, { continuous: true });
document.querySelector('.log button').addEventListener('click', startCounting);
startCounting();
