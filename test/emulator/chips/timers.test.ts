import { describe, expect, test } from 'vitest';
import { IntervalTimer } from '../../../emulator/chips/interval-timer.ts';
import { TempoTimer } from '../../../emulator/chips/tempo-timer.ts';

const MINUTE = 360_000_000;
const [LOW, BPM, PULSES, PHASE] = [0, 1, 2, 3];

function tempoTimer(beatsPerMinute: number, pulsesPerBeat: number) {
  const timer = new TempoTimer(() => {});
  setWord(timer, BPM, beatsPerMinute, 0);
  setWord(timer, PULSES, pulsesPerBeat, 0);
  return timer;
}

function setWord(timer, register: number, value: number, t: number) {
  timer.write(LOW, value & 0xff, t);
  timer.write(register, value >> 8, t);
}

function timeOfPulse(timer, count: number) {
  for (let pulse = 1; pulse < count; pulse++) timer.fire();
  return timer.state.due;
}

describe('the tempo timer', () => {
  test('ends a minute on the very T-state, at every tempo from 30 to 300', () => {
    for (let tempo = 30; tempo <= 300; tempo++) expect(timeOfPulse(tempoTimer(tempo, 8), tempo * 8)).toBe(MINUTE);
  });

  test('has not drifted after 15 minutes at 480 pulses a beat, past 2^32 T-states', () => {
    expect(timeOfPulse(tempoTimer(137, 480), 137 * 480 * 15)).toBe(15 * MINUTE);
  });

  test('keeps the part of a pulse that has run when the tempo changes', () => {
    const timer = tempoTimer(120, 8);
    const halfway = MINUTE / 960 / 2;
    expect(timer.read(PHASE, halfway)).toBe(128);

    setWord(timer, BPM, 60, halfway);
    expect(timer.state.due).toBe(halfway + MINUTE / 480 / 2);
  });

  test('starts a whole pulse afresh when its phase is cleared, and stops at tempo 0', () => {
    const timer = tempoTimer(120, 8);
    timer.write(PHASE, 0, 1000);
    expect(timer.state.due).toBe(1000 + MINUTE / 960);

    setWord(timer, BPM, 0, 2000);
    expect(timer.state.due).toBe(Number.POSITIVE_INFINITY);
  });
});

describe('an interval timer', () => {
  test('takes a new period from its next pulse', () => {
    const timer = new IntervalTimer(55, () => {});
    timer.write(0, 20, 100);

    expect(timeOfPulse(timer, 3)).toBe((55 + 20 + 20) * 6000);
  });

  test('stops at period 0, and starts again from the write', () => {
    const timer = new IntervalTimer(55, () => {});
    timer.write(0, 0, 100);
    expect(timer.state.due).toBe(Number.POSITIVE_INFINITY);

    timer.write(0, 1, 500);
    expect(timer.state.due).toBe(6500);
  });
});
