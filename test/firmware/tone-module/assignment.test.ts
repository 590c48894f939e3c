import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { powerOn, range } from '../../support/player.ts';
import {
  CHANNELS,
  channelsOf,
  EIGHT_GROUPS,
  EIGHT_RANKS,
  entered,
  keysOf,
  lift,
  moveTo,
  play,
  press,
  setupOf,
} from './support.ts';

const SCALE = [60, 62, 64, 65, 67, 69, 71, 72];

/** The assignment table of Fig. 4, group by group. A byte holds a run of channels: its first and its last. */
function tableIn(module) {
  const run = (byte: number) => range(byte >> 4, byte & 15);
  const [ALFLG, GCH, ALGN] = ['ALFLG', 'GCH', 'ALGN'].map((symbol) => module.peek(symbol, 8));
  const ACH = module.peek('ACH', 64);
  return range(0, module.peek('GN')[0] - 1).map((group) => ({
    ALFLG: ALFLG[group],
    GCH: run(GCH[group]),
    ALGN: ALGN[group],
    ACH: ACH.slice(8 * group, 8 * group + 8)
      .filter(Boolean)
      .map(run),
  }));
}

const plain = (...GCH: number[]) => ({ ALFLG: 0, GCH, ALGN: 1, ACH: [] });
const alternating = (...ACH: number[][]) => ({ ALFLG: 1, GCH: ACH.flat(), ALGN: ACH.length, ACH });

describe.each([
  {
    name: 'Fig. 3d, 5+6+7+8',
    layout: '1 ← ← ← 2+3+4+5',
    table: [plain(1, 2, 3, 4), alternating([5], [6], [7], [8])],
    turns: [5, 6, 7, 8, 5, 6, 7, 8],
  },
  {
    name: 'Fig. 3e, 4+5+{6,7,8}',
    layout: '1 ← ← 2+3+4 ← ←',
    table: [plain(1, 2, 3), alternating([4], [5], [6, 7, 8])],
    turns: [4, 5, 6, 4, 5, 7, 4, 5],
  },
  {
    name: 'Fig. 3f, {3,4,5}+{6,7,8}',
    layout: '1 ← 2 ← ←+3 ← ←',
    table: [plain(1, 2), alternating([3, 4, 5], [6, 7, 8])],
    turns: [3, 6, 4, 7, 5, 8, 3, 6],
  },
  {
    name: 'the example of ALGN, 3+{4,5}+6',
    layout: '1 ← 2+3 ←+4 5 ←',
    table: [plain(1, 2), alternating([3], [4, 5], [6]), plain(7, 8)],
    turns: [3, 4, 6, 3, 5, 6, 3, 4],
  },
])('$name', ({ layout, table, turns }) => {
  test('gives its table, where ALGN counts ranks (steps 57 to 61, step 60)', () => {
    expect(tableIn(entered(layout))).toEqual(table);
  });

  test('rotates, and each key sounds once in each group (steps 63 to 74)', () => {
    const sounded = play(entered(layout), ...SCALE);

    expect(sounded.map((channels) => channels[1])).toEqual(turns);
    for (const channels of sounded) {
      expect(channels.map((channel) => table.findIndex(({ GCH }) => GCH.includes(channel)))).toEqual([...table.keys()]);
    }
  });
});

describe('alternate assignment', () => {
  test('CALGN counts from 1 to ALGN and starts again (steps 69 to 71)', () => {
    const module = entered('1+2+3 4+5 6 ← ←');
    const orders = SCALE.slice(0, 5).map((key) => {
      play(module, key);
      return module.peek('CALGN', 3).join('');
    });

    expect(orders).toEqual(['110', '220', '310', '120', '210']);
  });

  test('a repeated key moves on like any other (step 69)', () => {
    expect(play(entered(EIGHT_RANKS), ...Array(9).fill(60)).flat()).toEqual([...CHANNELS, 1]);
  });

  test('a rank of one channel is taken in its turn, even if held while others are free (step 73)', () => {
    const module = entered('1+2 ← ← ← ← ← ←');

    expect(press(module, 60, 62, 64).flat()).toEqual([1, 2, 1]);
    expect(keysOf(module.held)).toEqual([64, 62]);
  });

  test('an order beyond a round that has been shortened goes back to rank 1 (step 70)', () => {
    const module = entered(EIGHT_RANKS);
    play(module, ...SCALE.slice(0, 6));
    moveTo(module, 2.5);
    module.tap('ALT');

    expect(play(module, 60)).toEqual([[1, 3]]);
  });

  test('"+" before "←" makes no new rank (steps 58, 61)', () => {
    const module = entered('1+← ← ← ← ← ← ←');

    expect(tableIn(module)).toEqual([alternating(CHANNELS)]);
    expect(press(module, ...SCALE).flat()).toEqual(CHANNELS);
  });
});

describe.each([
  { within: 'a group (step 65)', layout: '1 ← ← 2 3 4 5 6', between: [] },
  // Another key after each gives the other rank its turn.
  { within: 'a rank (step 74)', layout: '1 ← ←+2 ← ← ← ←', between: [30] },
])('normal assignment within $within', ({ layout, between }) => {
  const take = (module, ...keys: number[]) =>
    keys.map((key) => {
      const [[channel]] = press(module, key);
      play(module, ...between);
      return channel;
    });

  function withChord() {
    const module = entered(layout);
    expect(take(module, 60, 64, 67)).toEqual([1, 2, 3]);
    return module;
  }

  test('takes the channel released longest ago, and spares a held one', () => {
    const module = withChord();
    lift(module, 67, 64);

    expect(take(module, 71, 72)).toEqual([3, 2]);
  });

  test('prefers the channel that last had the same key', () => {
    const module = withChord();
    lift(module, 60, 64, 67);

    expect(take(module, 64)).toEqual([2]);
  });

  test('with all held, truncates the oldest, whose key then ends nothing', () => {
    const module = withChord();
    expect(take(module, 71, 72)).toEqual([1, 2]);
    lift(module, 60, 64);

    expect(keysOf(module.held).slice(0, 3)).toEqual([71, 72, 67]);
  });
});

test('in a group of one channel the last key wins (step 65)', () => {
  const module = entered(EIGHT_GROUPS);
  press(module, 60, 62);
  lift(module, 60);

  expect(keysOf(module.held)).toEqual(Array(8).fill(62));
});

test('a key-off ends that key in every group, even after the groups have changed (Fig. K2)', () => {
  const module = entered('1 ← 2 ← 3 ←+4 ←');
  press(module, 60, 64);
  moveTo(module, 2.5);
  module.tap('ALT');
  lift(module, 60);

  expect(channelsOf(module.held)).toEqual([2, 4, 7]);
  expect(keysOf(module.held)).toEqual([64, 64, 64]);
});

test('the oldest note is still found as the count of events wraps (step 65)', () => {
  const module = powerOn('tone-module');
  module.do('poke NOTE_CLOCK FB FF');

  expect(press(module, ...range(60, 75)).flat()).toEqual([...CHANNELS, ...CHANNELS]);
});

/** The prose of Figs. 11 and 12, with no table: groups are lists of ranks, and ranks are queues of channels. */
class Model {
  readonly groups = [];
  readonly channels = CHANNELS.map((number) => ({ number, key: null, isHeld: false }));

  constructor({ GRP, ALT }) {
    for (const [index, channel] of this.channels.entries()) {
      if (!GRP[index] && !ALT[index]) this.groups.push([]);
      if (!GRP[index]) this.groups.at(-1).push([]);
      this.groups.at(-1).at(-1).push(channel);
    }
  }

  keyOn(key: number) {
    return this.groups.map((ranks) => {
      const [rank] = ranks;
      ranks.push(ranks.shift());
      const channel = rank.find((one) => one.key === key) ?? rank.find((one) => !one.isHeld) ?? rank[0];
      this.change(channel, { key, isHeld: true });
      return channel.number;
    });
  }

  keyOff(key: number) {
    for (const channel of this.channels)
      if (channel.isHeld && channel.key === key) this.change(channel, { isHeld: false });
  }

  /** A channel that changes goes to the back of its queue. */
  private change(channel, changes) {
    const rank = this.groups.flat().find((one) => one.includes(channel));
    rank.push(...rank.splice(rank.indexOf(channel), 1));
    Object.assign(channel, changes);
  }
}

test('any layout, entered on the panel, assigns any playing as the prose says (Figs. 11, 12)', () => {
  const layouts = fc
    .array(fc.constantFrom(' ←', ' ←', ' 2', '+3', '+4', '+←'), { minLength: 7, maxLength: 7 })
    .map((rest) => `1${rest.join('')}`);
  const movedKeys = fc.array(fc.integer({ min: 60, max: 71 }), { minLength: 30, maxLength: 50 });

  fc.assert(
    fc.property(layouts, movedKeys, (layout, keys) => {
      const [module, model, down] = [entered(layout), new Model(setupOf(layout)), new Set()];
      for (const key of keys) {
        if (down.delete(key)) {
          lift(module, key);
          model.keyOff(key);
        } else {
          down.add(key);
          expect(press(module, key)).toEqual([model.keyOn(key)]);
        }
        const held = model.channels.filter(({ isHeld }) => isHeld);
        expect(module.held).toMatchObject(held.map(({ number, key }) => ({ channel: number, key })));
      }
    }),
    { seed: 429077, numRuns: 30 },
  );
});
