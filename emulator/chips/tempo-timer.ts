/**
 * Tempo timer (22) of JPH0646355B2 Fig. 1: turns the tempo data TD into the clock TCL.
 *
 * It is a rate multiplier. Each T-state adds tempo × pulses-per-beat to a phase, and a pulse comes whenever the phase
 * passes the number of T-states in a minute. The remainder carries over, so no error builds up at any tempo, and a
 * change of tempo keeps the part of the pulse that has already run.
 */

import type { Port, TimedChip } from './chip.ts';
import { CLOCK_HZ, NEVER } from './clock.ts';

export const TEMPO_TIMER_PORTS: readonly Port[] = [
  { name: 'TEMPO_LOW', access: 'write', bits: 'LLLLLLLL', meaning: 'Low byte for the next write to either port below' },
  {
    name: 'TEMPO_BPM',
    access: 'write',
    bits: '-------H',
    meaning: 'Sets beats a minute to H × 256 + L, 120 at power-on; 0 stops the timer',
  },
  {
    name: 'TEMPO_PULSES',
    access: 'write',
    bits: '------HH',
    meaning: 'Sets pulses a beat to H × 256 + L, 8 at power-on',
  },
  {
    name: 'TEMPO_PHASE',
    access: 'read, write',
    bits: 'PPPPPPPP',
    meaning: 'How far it is from the last pulse to the next, in 256ths',
  },
];

enum Register {
  Low,
  BeatsPerMinute,
  PulsesPerBeat,
  Phase,
}

const FULL_PHASE = CLOCK_HZ * 60;

export class TempoTimer implements TimedChip {
  /** `phase` is as it stood at T-state `since`. */
  readonly state = { due: NEVER, beatsPerMinute: 120, pulsesPerBeat: 8, low: 0, phase: 0, since: 0 };

  constructor(private readonly pulse: (t: number) => void) {
    this.restartFrom(0, 0);
  }

  fire(): void {
    const { due } = this.state;
    this.restartFrom(this.phaseAt(due) - FULL_PHASE, due);
    this.pulse(due);
  }

  read(_register: number, t: number): number {
    return Math.floor((this.phaseAt(t) * 256) / FULL_PHASE);
  }

  write(register: number, value: number, t: number): void {
    const { state } = this;
    const phase = register === Register.Phase ? (value * FULL_PHASE) / 256 : this.phaseAt(t);
    if (register === Register.Low) state.low = value;
    else if (register === Register.BeatsPerMinute) state.beatsPerMinute = ((value & 1) << 8) | state.low;
    else if (register === Register.PulsesPerBeat) state.pulsesPerBeat = ((value & 3) << 8) | state.low;
    this.restartFrom(phase, t);
  }

  /** For a timer that a knob sets, with no CPU between. */
  setRate(beatsPerMinute: number, pulsesPerBeat: number, t: number): void {
    const phase = this.phaseAt(t);
    Object.assign(this.state, { beatsPerMinute, pulsesPerBeat });
    this.restartFrom(phase, t);
  }

  /** The next pulse is a whole period after `t`. */
  restart(t: number): void {
    this.restartFrom(0, t);
  }

  private get rate(): number {
    return this.state.beatsPerMinute * this.state.pulsesPerBeat;
  }

  private phaseAt(t: number): number {
    return this.state.phase + (t - this.state.since) * this.rate;
  }

  private restartFrom(phase: number, t: number): void {
    this.state.phase = phase;
    this.state.since = t;
    this.state.due = this.rate === 0 ? NEVER : t + Math.ceil((FULL_PHASE - phase) / this.rate);
  }
}
