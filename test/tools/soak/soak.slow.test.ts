import { describe, expect, test } from 'vitest';
import { Machine } from '../../../emulator/board/machine.ts';
import { INSTRUMENTS } from '../../../firmware/instruments.ts';
import { edited, subjectOf } from '../../support/comparing.ts';
import { newMachine } from '../../support/player.ts';
import { playAllDay } from './day.ts';
import { floodWithMidi } from './midi.ts';
import { MIDI_TRIALS } from './midi-trials.ts';

const DAY_SECONDS = 15;
/** So that the short day crosses 2³² T-states. */
const START = 2 ** 32 - 72_000_000;
const FLOOD_SECONDS = 4;

const failuresIn = (findings) => findings.filter(({ holds, isKnownLimit }) => !holds && !isKnownLimit);

function day(machine: Machine) {
  let findings = [];
  playAllDay(machine, DAY_SECONDS, START, (_, found) => {
    findings = found;
  });
  return findings;
}

describe.each(INSTRUMENTS)('$wiring.name', ({ wiring: { name } }) => {
  test('keeps its tempo, notes and rewind past 2³² T-states', () => {
    const machine = newMachine(name);
    // Other tests share this process's heap.
    expect(failuresIn(day(machine)).filter(({ subject }) => subject !== 'memory')).toEqual([]);
    expect(machine.now).toBeGreaterThan(2 ** 32);
  });

  test.each(MIDI_TRIALS[name])('loses no byte at wire speed: $title', (trial) => {
    expect(failuresIn(floodWithMidi(newMachine(name, trial.settings), trial, FLOOD_SECONDS))).toEqual([]);
  });
});

test("the organ's one-shot outlasts the slowest pass in a minute's flood", () => {
  expect(failuresIn(floodWithMidi(newMachine('organ'), MIDI_TRIALS.organ[0], 60))).toEqual([]);
});

describe('the soak notices', async () => {
  const rhythm = await subjectOf('rhythm');
  const broken = (file: string, from: string | RegExp, to: string) =>
    new Machine(rhythm.wiring, edited(rhythm, file, from, to).roms);
  const subjects = (findings) => failuresIn(findings).map(({ subject }) => subject);

  test('notes that are never ended', () => {
    const machine = broken('common/keyboard.asm', /ld +a,TONE_KEY_OFF/, 'ld a,3');
    expect(subjects(day(machine))).toContain('stuck notes');
  });

  test('a tempo that is restarted at each clock', () => {
    const machine = broken(
      'rhythm/figures/fig13-tempo-interrupt.asm',
      /^tempo_interrupt:/m,
      '$&\n xor a\n out (TEMPO_PHASE),a',
    );
    expect(subjects(day(machine))).toContain('tempo');
  });

  test('a main loop that holds MIDI off', () => {
    const machine = broken(
      'rhythm/figures/fig06-main-routine.asm',
      /^step_84:.*/m,
      '$&\n di\n ld b,0\n djnz $\n djnz $\n ei',
    );
    expect(subjects(floodWithMidi(machine, MIDI_TRIALS.rhythm[0], 1))).toContain('bytes');
  });
});
