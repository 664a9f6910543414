const CARS = [
  {
    name: 'Kestrel',
    kind: 'Grand tourer',
    paint: '#e8402f',
    backdrop: '#f6a58c',
    efficiency: 6.1,
    sprint: 3.4,
    seats: 2,
    price: 58000,
    battery: 90,
    body: 'M20 92q2-13 20-15l42-6q52-29 104-28 38 0 76 31 72 5 106 17 15 6 15 20l-5 17H30q-12-12-10-36z',
    glass: 'M112 73q38-23 74-23 32 0 60 26z',
    seams: 'M158 53l-8 22 4 44h96l4-40M164 86h14',
  },
  {
    name: 'Heron',
    kind: 'Saloon',
    paint: '#2f6fe0',
    backdrop: '#9cc3f7',
    efficiency: 6.8,
    sprint: 5.2,
    seats: 5,
    price: 39000,
    battery: 80,
    body: 'M20 88q1-14 14-15l40-4q40-33 84-34h40q34 1 72 36 66 5 96 17 16 6 16 22l-4 18H30q-12-12-10-40z',
    glass: 'M98 71q30-28 62-29h36q28 1 58 31z',
    seams: 'M176 42v77M260 77l-2 42H140M186 83h14M112 81h14',
  },
  {
    name: 'Bison',
    kind: 'Off-roader',
    paint: '#3f7d55',
    backdrop: '#b5d6a3',
    efficiency: 4.9,
    sprint: 6.3,
    seats: 7,
    price: 47000,
    battery: 100,
    body: 'M21 70l10-42q3-10 14-10h176q11 0 18 9l29 38 92 7q18 2 20 18l1 22-4 16H28q-9-12-7-58z',
    glass: 'M38 63l7-32q1-5 7-5h166q9 0 14 7l22 32z',
    seams: 'M100 26v38M170 26v93M260 70v49H140M180 78h15M112 77h15M58 13h150M72 13v5M194 13v5',
  },
  {
    name: 'Puffin',
    kind: 'Camper',
    paint: '#f2b01e',
    backdrop: '#fbe09a',
    efficiency: 5.2,
    sprint: 8.9,
    seats: 6,
    price: 43000,
    battery: 85,
    body: 'M20 70l5-42q3-20 26-20h236q24 0 38 18l36 48q19 12 20 34l-3 20H28q-10-14-8-58z',
    glass: 'M38 62l3-32q1-10 12-10h232q19 0 29 13l23 32z',
    seams: 'M104 20v43M172 20v99M250 20v99H140M260 76h14M226 76h14',
  },
  {
    name: 'Swift',
    kind: 'Shooting brake',
    paint: '#7b52d6',
    backdrop: '#cdb6f5',
    efficiency: 6.4,
    sprint: 4.6,
    seats: 4,
    price: 45000,
    battery: 75,
    body: 'M20 88l8-18 26-24-6-5q80-8 146-4 36 2 74 35 68 5 98 17 16 6 16 21l-4 18H30q-12-12-10-40z',
    glass: 'M58 68l20-21q62-5 114-3 30 2 60 30z',
    seams: 'M152 44l-6 27 4 48h106l3-41M160 83h14',
  },
];
const PRICE_PER_KWH = 120;

const showroom = document.querySelector('.showroom');
const pager = showroom.querySelector('ui-page-view-controller');
const template = document.querySelector('template').content.firstElementChild;
const money = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
});

/** Pages come and go, so what the user chooses is kept in the car. */
function pageFor(index) {
  const car = CARS[index];
  if (!car) return null;
  const page = document.importNode(template, true);
  const find = (selector) => page.querySelector(selector);
  page.dataset.index = index;
  page.style.setProperty('--paint', car.paint);
  find('h2').textContent = car.name;
  find('svg').ariaLabel = `The ${car.name}, from the side`;
  find('.kind').textContent = car.kind;
  find('.sprint').textContent = `${car.sprint} s`;
  find('.seats').textContent = car.seats;
  for (const shape of ['body', 'glass', 'seams']) {
    for (const path of page.querySelectorAll(`.${shape}`)) path.setAttribute('d', car[shape]);
  }

  const slider = find('ui-slider');
  const showBattery = () => {
    car.battery = slider.value;
    find('.capacity').textContent = `${car.battery} kWh`;
    find('.range').textContent = `${Math.round(car.battery * car.efficiency)} km`;
    find('.price').textContent = money.format(car.price + car.battery * PRICE_PER_KWH);
  };
  slider.value = car.battery;
  slider.addTarget({ action: showBattery, for: 'valueChanged' });
  showBattery();

  const button = find('ui-button');
  button.isSelected = !!car.isReserved;
  button.setTitle('Reserved', { for: 'selected' });
  button.setTitle('Reserved', { for: ['selected', 'highlighted'] });
  const handler = () => {
    car.isReserved = button.isSelected;
    const count = CARS.filter(({ isReserved }) => isReserved).length;
    showroom.querySelector('.garage').textContent = count
      ? `${count} in your garage`
      : 'Garage empty';
  };
  button.addAction(new UIKit.UIAction({ handler }), { for: 'primaryActionTriggered' });
  return page;
}

const indexOf = (page) => Number(page.dataset.index);

function blend() {
  const index = indexOf(pager.viewControllers[0]);
  const progress = pager.transitionProgress;
  const [from, to = from] = [CARS[index], CARS[index + Math.sign(progress)]];
  const share = `${100 * Math.abs(progress)}%`;
  showroom.style.setProperty(
    '--backdrop',
    `color-mix(in oklab, ${from.backdrop}, ${to.backdrop} ${share})`,
  );
  showroom.style.setProperty('--roll', `${-2 * progress}turn`);
}

pager.dataSource = {
  viewControllerBefore: (pager, page) => pageFor(indexOf(page) - 1),
  viewControllerAfter: (pager, page) => pageFor(indexOf(page) + 1),
  presentationCount: () => CARS.length,
  presentationIndex: (pager) => indexOf(pager.viewControllers[0]),
};
pager.addEventListener('pagescroll', blend);
pager.addEventListener('pagechange', blend);
pager.setViewControllers([pageFor(0)]);
