import { CLOCK_HZ, FRAME_T_STATES, T_STATES_PER_MS } from '../../../../emulator/chips/clock.ts';
import { eventsOf, type Lesson, type LessonScene, taps } from '../../common/lesson.ts';

const FIVE_SOUNDS = taps(300, 150, 'PDS7 PDS8 PDS13 PDS12 PDS32');
const AT_THE_THIRD: LessonScene = { play: FIVE_SOUNDS, stopAt: { step: '196', when: 'ACH == 3' }, view: 'analyser' };

const PAD_PLAYING = 'rhythm/figures/fig12-pad-playing.asm';
const ASSIGNMENT = 'rhythm/figures/fig11-channel-assignment.asm';

export const slotsLesson: Lesson = [
  {
    heading: 'The problem',
    text: 'A voice needs an address counter, a wave memory, an envelope and a multiplier. Eight of each would have cost too much in 1987. Yet the oscilloscope shows eight channels, each with a wave of its own, and their mix on top.',
    scene: { play: '100ms tap RSS1\n200ms tap SPS', view: 'scope' },
  },
  {
    heading: 'The idea',
    text: 'There is one of each, and the channels take turns with it. A turn is a time slot of 16 T-states. What a channel must remember goes round in a store of eight places, and an accumulator adds the eight results into one sample.',
    scene: { view: 'scope' },
    task: {
      kind: 'action',
      ask: 'Strike pads until four channels have sounded. Long sounds help, such as the cymbals.',
      isDone: (seen) => new Set(eventsOf(seen, 'drum').map(({ channel }) => channel)).size >= 4,
      solution: { play: FIVE_SOUNDS },
    },
  },
  {
    heading: 'Waiting for a turn',
    text: 'The machine stops before it keys on channel 3. The CPU may write KON at any moment, but the pulse that starts the sound, KONP, must wait for that channel’s slot. “Next key-on”, above the traces, shows both.',
    scene: AT_THE_THIRD,
    task: {
      kind: 'question',
      ask: 'How many T-states after the start of its frame does this KONP come?',
      answer(machine): number {
        let pulse = 0;
        machine.board.probes.attach({
          wire(wire, _channel, t): void {
            if (wire === 'KONP') pulse = t;
          },
        });
        machine.runUntil(machine.now + T_STATES_PER_MS);
        return pulse % FRAME_T_STATES;
      },
      hint: 'Channels 1 and 2 have their slots first.',
    },
  },
  {
    heading: 'The price of a channel',
    text: 'The slots of a frame make one sample, and the clock gives 6,000,000 T-states a second. So each channel that is added lowers the sample rate of all.',
    scene: AT_THE_THIRD,
    task: {
      kind: 'question',
      ask: 'How many samples a second do eight slots allow?',
      answer(machine): number {
        let count = 0;
        const start = machine.now;
        machine.listenToSamples(({ length }) => {
          count += length;
        });
        machine.runUntil(start + 100 * FRAME_T_STATES);
        return Math.round((count * CLOCK_HZ) / (100 * FRAME_T_STATES));
      },
      hint: 'Divide the clock by the T-states of a frame.',
    },
  },
  {
    heading: 'Break it',
    text: 'A slot holds one sound. If every pad is given the same one, seven lanes of the oscilloscope stay flat, and each drum cuts off the last.',
    scene: { play: FIVE_SOUNDS, view: { file: PAD_PLAYING, at: 'call    most_faded_channel' } },
    task: {
      kind: 'exercise',
      ask: 'Replace that call with “ld a,8”.',
      checks: [
        {
          play: FIVE_SOUNDS,
          fault(seen): string | undefined {
            const channels = eventsOf(seen, 'drum').map(({ channel }) => channel);
            return `${channels}` === '8,8,8,8,8' ? undefined : `The five sounds took channels ${channels.join(', ')}.`;
          },
        },
      ],
      solution: { edits: [{ file: PAD_PLAYING, from: 'call    most_faded_channel', to: 'ld      a,8' }] },
    },
  },
  {
    heading: 'Exercise: a cheaper chip',
    text: 'Suppose that the chip had only slots 1 to 4. This routine counts B down through the channels, and at its end turns that count back into a channel’s number.',
    scene: { play: FIVE_SOUNDS, view: { file: ASSIGNMENT, at: 'most_faded_channel:' } },
    task: {
      kind: 'exercise',
      ask: 'Make the firmware use those four only, and steal among them.',
      checks: [
        {
          play: FIVE_SOUNDS,
          fault(seen): string | undefined {
            const channels = eventsOf(seen, 'drum').map(({ channel }) => channel);
            const isRight = channels.length === 5 && new Set(channels).size === 4 && Math.max(...channels) === 4;
            return isRight ? undefined : `Five long sounds took channels ${channels.join(', ') || 'none'}.`;
          },
        },
      ],
      solution: {
        edits: [
          {
            file: ASSIGNMENT,
            from: 'ld      hl,TCTR\n        ld      b,CHANNELS',
            to: 'ld      hl,TCTR\n        ld      b,4',
          },
          { file: ASSIGNMENT, from: '_take:  ld      a,CHANNELS+1', to: '_take:  ld      a,4+1' },
        ],
      },
    },
  },
];
