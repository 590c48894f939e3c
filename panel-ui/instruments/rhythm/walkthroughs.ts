import type { Walkthrough } from '../common/instrument.ts';

const FILLING = 'Eight long sounds take the eight channels. Then a conga asks for a ninth.';
const STEALING =
  'No, and no counter is 0: all eight are sounding. So the smallest TCTR loses, and that is the open hat’s, in channel 5.';
const TAKING_OVER = 'ACH is 5. That channel now gets the conga’s code, 32, and a fresh counter.';
const SOUNDING = 'The key-on starts the conga and cuts off the open hat. Channel 5 has been stolen.';
/** The conga's pad is struck at this time in both scenarios. */
const NINTH_PAD_SECONDS = 2.3;

export const rhythmWalkthroughs: readonly Walkthrough[] = [
  {
    title: 'Watch a channel being stolen (Fig. 11)',
    scenario: 'steal-in-program-mode.play',
    introduction: `In program mode. ${FILLING}`,
    after: NINTH_PAD_SECONDS,
    boxes: [
      { step: '154', says: 'The conga has been written into the pattern. To be heard, it needs a channel.' },
      { step: '170', says: 'Does a channel hold the conga already? Look for its code, 32, in ICODE.' },
      { step: '172', says: STEALING },
      { step: '156', says: TAKING_OVER },
      { step: '162', says: SOUNDING },
    ],
  },
  {
    title: 'The same in play mode (Fig. 12)',
    scenario: 'steal-in-play-mode.play',
    introduction: `In play mode, where steps 184 to 188 do the work of Fig. 11. ${FILLING}`,
    after: NINTH_PAD_SECONDS,
    boxes: [
      { step: '184', says: 'Does a channel hold the conga already? Look for PDCODE, 32, in ICODE.' },
      { step: '186', says: STEALING },
      { step: '190', says: TAKING_OVER },
      { step: '196', says: SOUNDING },
    ],
  },
];
