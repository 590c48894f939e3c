/** JPH0646355B2 Fig. 6: the main routine. */

import { act, type ChartIo, call, type Figure, figure } from '../../../emulator/flowchart/chart.ts';
import { clear } from '../../../emulator/flowchart/registers.ts';
import { loadVoice, scanKeyboard } from '../../common/keyboard.chart.ts';
import { followTempoKnob, lightAlone, scanSwitches } from '../../common/panel.chart.ts';
import { M, type RhythmState, TRACKS, VOLATILE_MEMORY } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { RHYTHM_LEDS } from '../support/controls.chart.ts';
import { dropSenselessTracks, trackSound } from '../support/patterns.chart.ts';
import { rhythmWiring } from '../wiring.ts';
import { channelHolding, NO_CHANNEL } from './channels.chart.ts';

export function mainRoutine({ mended, countsOnTempo, countsOnAssignment }: RhythmOptions): Figure<RhythmState> {
  const initialising =
    "Clears the registers, which leaves the machine stopped and in play mode, and selects rhythm 1. The player's own pattern is kept, up to the first track that makes no sense: a flat battery may hold anything.";
  return figure<RhythmState>('6', 'Main routine', [
    countsOnTempo || countsOnAssignment
      ? act(
          '70',
          'Initialise; stop the truncate timer',
          (r, io) => {
            initialise(r, io);
            io.setTimerPeriod('truncate', 0);
          },
          {
            mark: 'variant',
            about: `${initialising} The truncate timer is stopped, since something else runs the counters in this variant.`,
          },
        )
      : act('70', 'Initialise the registers', initialise, { about: initialising }),
    act('72', 'Scan the keys and assign their notes', scanKeyboard, {
      about:
        "Gives each newly pressed key a channel of the keyboard's tone generator, and ends the note of each released key. These 16 channels have nothing to do with the rhythm's eight.",
    }),
    act('72a', 'EVENT ← next switch pressed', scanSwitches(rhythmWiring), {
      mark: 'added',
      about:
        'The patent speaks of on-events without saying how they are found. This box compares the switches with the last pass and hands on one new press; presses that came together wait for the following passes.',
    }),
    call('74', 'Rhythm selection (Fig. 7)', 'rss', {
      about:
        'Deals with a press of a rhythm switch. Timer interrupts wait from here until the pads and MIDI are done, because they use the same registers.',
    }),
    call('76', 'Mode selection (Fig. 8)', 'pms', {
      about: 'Deals with a press of PMS, which changes between play mode and program mode.',
    }),
    call('78', 'Start and stop (Fig. 9)', 'sps', {
      about: 'Deals with a press of SPS, which starts or stops the rhythm.',
    }),
    act('80', 'Tempo timer ← knob TMN', followTempoKnob, {
      about:
        'Sends the tempo to the timer, which then interrupts eight times a beat (Fig. 13). We also show the tempo on the digits.',
    }),
    call('82', 'Pads (Fig. 10)', 'pds', {
      about: 'Deals with a press of a pad: it sounds, and in program mode it is also written into the pattern.',
    }),
    mended &&
      act('82a', 'End each held roll that was let go', endReleasedRolls, {
        mark: 'mended',
        about:
          'As printed, nothing notices that a pad is released, so a roll begun by hand goes on until the pattern has passed the step where it was written. Here it ends as soon as the pad or RLS is let go, or program mode is left.',
      }),
    call('82b', 'MIDI drums (Fig. M2)', 'midi_waiting', {
      mark: 'added',
      about: 'Plays the drum notes that have arrived at MIDI IN since the last pass. The patent has no MIDI.',
    }),
    act('84', 'Other controls: roll timer ← knob ROLL', (_, io) => io.setTimerPeriod('roll', io.knob('ROLL')), {
      next: '72',
      about:
        'The patent leaves this box for the rest of the panel. Ours has one more control, the time between the strokes of a roll, which the patent allows the player to set.',
    }),
  ]);
}

function initialise(r: RhythmState, io: ChartIo): void {
  clear(r, VOLATILE_MEMORY);
  dropSenselessTracks(r, io);
  loadVoice(io, r.KEYBOARD_VOICE);
  r.RCODE = 1;
  lightAlone(io, RHYTHM_LEDS, r.RCODE);
}

function endReleasedRolls(r: RhythmState, io: ChartIo): void {
  for (let track = 1; track <= TRACKS; track++) {
    if (r.HOLD[track] !== 1) continue;
    const sound = trackSound(r, io, M, track);
    if (r.PRGFLG === 1 && r.switchesDown.includes('RLS') && r.switchesDown.includes(`PDS${sound.code}`)) continue;
    r.HOLD[track] = 0;
    const channel = channelHolding(r, sound);
    if (channel !== NO_CHANNEL) r.RLFLG[channel] = 0;
  }
}
