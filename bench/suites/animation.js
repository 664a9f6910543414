import { busyAfter } from '../sampling.js';

const playing = (method) =>
  busyAfter('animation', [['build', 100], [method], ['wait', 500]], ['wait', 1000]);
const starting = (method, count) => busyAfter('animation', [['build', count]], [method]);

export default [
  {
    title: 'the main thread during one second of moving, turning and fading 100 views',
    contenders: {
      'UIView.animate': playing('animateViews'),
      'Element.animate': playing('animateElements'),
      'a script in every frame': playing('animateByScript'),
    },
    goals: [{ of: 'UIView.animate', over: 'a script in every frame', atMost: 0.1 }],
  },
  {
    title: 'starting to move, turn and fade 500 views',
    contenders: {
      'UIView.animate': starting('animateViews', 500),
      'Element.animate': starting('animateElements', 500),
      '50 views': starting('animateViews', 50),
    },
    goals: [{ of: 'UIView.animate', over: '50 views', atMost: 15 }],
  },
];
