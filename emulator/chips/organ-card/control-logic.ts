/**
 * The logic of JPS6232793B2 Fig. 1 between the organ's switches, its rhythm generator and the CPU.
 *
 *   port +0  write  --------  samples the four ports below
 *   port +1  read   PPPPPPPP  input port (2): the pulses of S0 to S7
 *   port +2  read   --PPPPPP  and of S8 to S13
 *   port +3  read   -----SQR  R terminal P1, "record"; Q flip-flop 51; S the rhythm start signal
 *   port +4  read   -----MMM  input port (3): the metre code
 *
 *   pulses = switch · one-shot 42 (OR 41 of the switches)      INT1 = an edge of P1
 *   e = b · d        AND 48, the tempo lamp 50                 h = 54 + 55 + 58′     OR 56, INT2
 *   f = c · d · g    AND 49                                    54 = edge 52 of g · d
 *   g = a at b       flip-flop 51                              55 = edge 53 of d · g
 *   i = f · not h    NOT 57 and AND 58, INT3                   58′ = edge 52 of g · g
 *
 * Test points: the wires `CARD_a` to `CARD_i`, lettered as in Fig. 2.
 *
 * Our choices: the widths of the pulses; the latch; and that starting the rhythm sets its counter to the first beat,
 * so that it is both "synchronised" and heard "at once". The patent leads S14 into OR 41 too, where a closed contact
 * would hold the one-shot's input high for good. We leave it out.
 */

import type { Chip, Port, TestPoints } from '../chip.ts';
import { T_STATES_PER_MS } from '../clock.ts';
import type { InterruptController } from '../interrupt-controller.ts';
import type { TempoTimer } from '../tempo-timer.ts';
import { CLOCKS_PER_BEAT, type RhythmGenerator } from './rhythm-generator.ts';

export const CONTROL_LOGIC_PORTS: readonly Port[] = [
  { name: 'CARD_SAMPLE', access: 'write', bits: '--------', meaning: 'Samples the four ports below' },
  { name: 'PULSES_LOW', access: 'read', bits: 'PPPPPPPP', meaning: 'The pulse of a press of S0 (bit 0) to S7' },
  { name: 'PULSES_HIGH', access: 'read', bits: '--PPPPPP', meaning: 'And of S8 to S13' },
  {
    name: 'CARD_STATUS',
    access: 'read',
    bits: '-----SQR',
    meaning: 'R S14 is at record, Q flip-flop 51 is set, S the rhythm is started',
  },
  { name: 'CARD_METRE', access: 'read', bits: '-----MMM', meaning: "Beats in the selected rhythm's bar" },
];

/** The waveforms of Fig. 2. */
export const CARD_SIGNALS = {
  a: 'S14 at play (P3)',
  b: 'First beat',
  c: 'Each beat',
  d: 'Rhythm start',
  e: 'AND 48, tempo lamp',
  f: 'AND 49',
  g: 'Flip-flop 51, Q',
  h: 'OR 56, INT2',
  i: 'AND 58, INT3',
} as const;
export type CardSignal = keyof typeof CARD_SIGNALS;

const LETTERS = Object.keys(CARD_SIGNALS) as CardSignal[];

/** The bits of `CARD_STATUS`. */
export enum CardStatus {
  Record = 1,
  Q = 2,
  Started = 4,
}

/** The positions of the patent's switch S14. */
export const CARD_MODES = ['off', 'record', 'play'] as const;

/** Δt: longer than a pass of the main routine, which MIDI at wire speed can stretch past 10 ms. */
const ONE_SHOT_T_STATES = 20 * T_STATES_PER_MS;

/** A beat's pulse lasts a quarter of it, so that the lamp can be seen. */
const PULSE_CLOCKS = CLOCKS_PER_BEAT / 4;

export class ControlLogic implements Chip {
  readonly state = {
    /** A bit for each of S0 to S13 that is down. */
    switches: 0,
    /** The T-state at which the one-shot falls. */
    oneShotEnd: 0,
    isStartDown: false,
    /** The position of S14. */
    mode: 0,
    /** A bit for each of Fig. 2's signals, from a. */
    signals: 0,
    sampled: new Uint8Array(CONTROL_LOGIC_PORTS.length - 1),
  };

  constructor(
    private readonly rhythm: RhythmGenerator,
    private readonly clock: TempoTimer,
    private readonly interrupts: InterruptController,
    private readonly driveLamp: (on: boolean, t: number) => void,
    private readonly testPoints: TestPoints,
  ) {}

  signal(letter: CardSignal): boolean {
    return ((this.state.signals >> LETTERS.indexOf(letter)) & 1) === 1;
  }

  /** What a sample at `t` would put in the four ports. */
  inputs(t: number): [pulsesLow: number, pulsesHigh: number, status: number, metre: number] {
    const pulses = t < this.state.oneShotEnd ? this.state.switches : 0;
    const status =
      (this.isAt('record') ? CardStatus.Record : 0) |
      (this.signal('g') ? CardStatus.Q : 0) |
      (this.signal('d') ? CardStatus.Started : 0);
    return [pulses & 0xff, pulses >> 8, status, this.rhythm.metre];
  }

  read(register: number): number {
    return this.state.sampled[register - 1];
  }

  write(_register: number, _value: number, t: number): void {
    this.state.sampled.set(this.inputs(t));
  }

  setInputSwitch(input: number, closed: boolean, t: number): void {
    const { state } = this;
    if (closed && state.switches === 0) state.oneShotEnd = t + ONE_SHOT_T_STATES;
    state.switches = closed ? state.switches | (1 << input) : state.switches & ~(1 << input);
  }

  setStartSwitch(closed: boolean, t: number): void {
    if (closed && !this.state.isStartDown) this.toggleRhythm(t);
    this.state.isStartDown = closed;
  }

  setMode(position: number, t: number): void {
    const wasRecording = this.isAt('record');
    this.state.mode = position;
    if (this.isAt('record') !== wasRecording) this.interrupts.input('int1')(t);
    this.settle(t, false);
  }

  /** A pulse from the tempo controller (47). */
  tick(t: number): void {
    this.rhythm.count();
    this.settle(t, true);
  }

  private isAt(position: (typeof CARD_MODES)[number]): boolean {
    return CARD_MODES[this.state.mode] === position;
  }

  private toggleRhythm(t: number): void {
    const { state } = this.rhythm;
    state.isStarted = !state.isStarted;
    if (state.isStarted) {
      state.clock = 0;
      this.clock.restart(t);
    }
    this.settle(t, state.isStarted);
  }

  /** Works out every gate. @param isClocked The rhythm's counter has just come to its present value. */
  private settle(t: number, isClocked: boolean): void {
    const { clock, isStarted: d } = this.rhythm.state;
    const beginsBeat = isClocked && clock % CLOCKS_PER_BEAT === 0;
    const endsPulses = isClocked && clock % PULSE_CLOCKS === 0;

    const a = this.isAt('play');
    const c = beginsBeat || (this.signal('c') && !endsPulses);
    const b = c && clock < CLOCKS_PER_BEAT;
    const g = beginsBeat && b ? a : this.signal('g');
    const e = b && d;
    const f = c && d && g;
    const [edge52, edge53] = [g !== this.signal('g'), d !== this.signal('d')];
    const beginsH = (edge52 && d) || (edge53 && g) || (edge52 && g);
    const h = beginsH || (this.signal('h') && !endsPulses);
    const i = f && !h;

    this.drive({ a, b, c, d, e, f, g, h, i }, t);
    if (beginsH) this.interrupts.input('int2')(t);
    if (beginsBeat && i) this.interrupts.input('int3')(t);
    if (isClocked) this.rhythm.strike(t);
  }

  private drive(levels: Readonly<Record<CardSignal, boolean>>, t: number): void {
    for (const [place, letter] of LETTERS.entries()) {
      const level = levels[letter];
      if (level === this.signal(letter)) continue;
      this.state.signals ^= 1 << place;
      this.testPoints.hooks.wire?.(`CARD_${letter}`, Number(level), t);
      if (letter === 'e') this.driveLamp(level, t);
    }
  }
}
