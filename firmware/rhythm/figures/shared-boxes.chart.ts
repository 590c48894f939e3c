/** Boxes that the patent describes once and then repeats under other numbers, in Figs. 10 to 13. */
import { act, ask, assign, type BoxBuilder, call, type Notes, type Target } from '../../../emulator/flowchart/chart.ts';
import type { RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { channelToTake, loadCounter, NO_CHANNEL, strike } from './channels.chart.ts';

/** Steps 172 and 186. */
export function takeChannelBox(step: string, options: RhythmOptions, next: Target): BoxBuilder<RhythmState> {
  const { caption, ...notes } = describeTaking(options);
  return assign(step, caption, 'ACH', (r) => channelToTake(r, options), { ...notes, next });
}

function describeTaking({ countsUp, firstComeFirstServed }: RhythmOptions): Notes & { caption: string } {
  const free = 'A channel whose counter is 0 has finished its sound and is taken.';
  if (firstComeFirstServed) {
    return {
      caption: 'ACH ← channel with TCTR = 0, else 0',
      mark: 'variant',
      about: `${free} If all eight are busy they keep their sounds, and ACH = 0 says that there is no room.`,
    };
  }
  if (countsUp) {
    return {
      caption: 'ACH ← channel with TCTR = 0, else largest',
      mark: 'variant',
      about: `${free} If all eight are busy, the one that has counted highest is nearest its end, and is stolen.`,
    };
  }
  return {
    caption: 'ACH ← channel with TCTR = 0, else smallest',
    about: `${free} If all eight are busy, the one with the least time left is stolen, since its sound will be missed least. This is how eight channels serve 32 instruments.`,
  };
}

/** Follows the choice of a channel where assignments, and not a timer, age the sounds. */
export function countAssignmentBox(step: string): BoxBuilder<RhythmState> {
  return call(step, 'Count every channel down (Fig. 17)', '272', {
    mark: 'variant',
    about:
      'No timer runs the counters in this variant. Each sound that asks for a channel takes 1 from all of them, so a sound ages by how many have come after it.',
  });
}

/** Follows the choice of a channel where none may be stolen. */
export function noRoomBox(step: string, dropped: Target): BoxBuilder<RhythmState> {
  return ask(step, 'ACH = 0?', (r) => r.ACH === NO_CHANNEL, {
    yes: dropped,
    mark: 'variant',
    about:
      'In this variant the sounds that came first keep their channels. A new sound that found none free is not played.',
  });
}

/** Steps 158, 192 and 216. */
export function loadCounterBox(step: string, options: RhythmOptions): BoxBuilder<RhythmState> {
  const run = (r: RhythmState): void => loadCounter(r, r.ACH, options);
  if (options.countsUp) {
    return act(step, 'TCTR(ACH) ← 256 − truncate value', run, {
      mark: 'variant',
      about:
        'The counter counts up in this variant, so a longer sound starts it lower. It passes 255 and returns to 0 as the sound ends.',
    });
  }
  return act(step, 'TCTR(ACH) ← truncate value', run, {
    about:
      "Starts the channel's counter from the table of Fig. 3(B), where a longer sound has a larger value. Fig. 17 counts it down, so the program can judge how far the sound has faded without asking the tone generator.",
  });
}

/** Steps 160, 194 and 218. */
export function loadVolumeBox(step: string): BoxBuilder<RhythmState> {
  return act(
    step,
    'VLM(ACH) ← volume value',
    (r) => {
      r.VLM[r.ACH] = r.VOLUME_VALUES[2 * (r.ICODE[r.ACH] - 1) + r.RLFLG[r.ACH]];
    },
    {
      about:
        'Looks up the volume in the table of Fig. 3(C), by instrument and roll flag. A roll has about half the level, so that single strokes of the same drum stand out from it.',
    },
  );
}

/** Steps 162, 196 and 220. */
export function keyOnBox(step: string, arrow: { next?: Target } = {}): BoxBuilder<RhythmState> {
  return act(step, 'Send ACH, ICODE, VLM and KON to the TG', (r, io) => strike(r, io, r.ACH), {
    ...arrow,
    about:
      'Writes the channel, instrument, volume and key-on to registers 40 to 46 of the rhythm tone generator (Fig. 2). The sound starts, and cuts off whatever that channel was playing.',
  });
}
