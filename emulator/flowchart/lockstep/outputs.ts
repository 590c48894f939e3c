/** What a chart says the panel, the timers, the tone generators and MIDI OUT should have been told. */

import { hex, hexBytes } from '../../base/hex.ts';
import { PORT_MAP, portAddress } from '../../board/address-map.ts';
import type { ChipSet } from '../../board/chip-set.ts';
import type { Wiring } from '../../board/wiring.ts';
import { TONE_SIZE } from '../../chips/fm/tone-parameters.ts';
import { LCD_COLUMNS } from '../../chips/lcd-controller.ts';
import type { TraceEvent } from '../../chips/trace.ts';
import type { ChartOutputPort } from '../chart.ts';
import type { Difference } from './mismatch.ts';

/** The segments of each digit, lettered clockwise from the top, with g in the middle. */
const DIGIT_SHAPES = ['abcdef', 'bc', 'abdeg', 'abcdg', 'bcfg', 'acdfg', 'acdefg', 'abc', 'abcdefg', 'abcdfg'];
const DIGIT_SEGMENTS = DIGIT_SHAPES.map((shape) =>
  [...shape].reduce((bits, segment) => bits | (1 << 'abcdefg'.indexOf(segment)), 0),
);

const MIDI_DATA = portAddress('MIDI_DATA');

/** Writes to these only ask for inputs or mask interrupts. They come all the time, and change no output. */
const INPUT_SOCKETS = ['interrupts', 'switches', 'keyboard', 'knobs'];
const IS_OUTPUT_PORT = new Uint8Array(256);
for (const { socket, address, count } of PORT_MAP) {
  if (!INPUT_SOCKETS.includes(socket)) IS_OUTPUT_PORT.fill(1, address, address + count);
}

/** Writing one of these again with the same value changes nothing. */
const IS_LATCH = new Uint8Array(256);
for (const { socket, name, address, count } of PORT_MAP) {
  if (socket === 'leds' || name === 'TONE_VOLUME') IS_LATCH.fill(1, address, address + count);
}

/** A key-on or key-off in words, or `undefined` for any other event. */
export function describeTone(event: TraceEvent): string | undefined {
  switch (event.type) {
    case 'drum':
      return `instrument ${event.instrument} on channel ${event.channel} at volume ${event.volume}`;
    case 'note-on':
      return `key ${event.key} on at channel ${event.channel} with velocity ${event.velocity}`;
    case 'note-off':
      return `key ${event.key} off at channel ${event.channel}`;
    default:
      return undefined;
  }
}

/** A byte for MIDI OUT in words, or `undefined` for any other port. */
export function describeMidiOut(port: number, value: number): string | undefined {
  return port === MIDI_DATA ? `${hex(value, 2)}h to MIDI OUT` : undefined;
}

/** Everything that stays as it was last set. */
interface Levels {
  readonly leds: Uint8Array;
  readonly digits: Uint8Array;
  readonly parameters: Uint8Array;
  readonly bend: Int32Array;
  readonly level: Uint8Array;
  readonly lcd: Uint8Array;
  /** A cell of the LCD, or −1 while it is off. */
  cursor: number;
  tempo: number;
  pulses: number;
  roll: number;
  truncate: number;
  volume: number;
}

const NAMES_OF_NUMBERS = Object.entries({
  cursor: "the LCD's cursor",
  tempo: "the tempo timer's tempo",
  pulses: "the tempo timer's pulses a beat",
  roll: "the roll timer's period",
  truncate: "the truncate timer's period",
  volume: 'the master volume',
}) as ['cursor' | 'tempo' | 'pulses' | 'roll' | 'truncate' | 'volume', string][];

function levelsOf({ leds, keyboardTones, lcd, tempoTimer, rollTimer, truncateTimer }: ChipSet): Levels {
  const { parameters, bend, level, masterVolume } = keyboardTones.state;
  return {
    leds: leds.state.leds,
    digits: leds.state.digits,
    parameters,
    bend,
    level,
    lcd: lcd.state.text,
    cursor: lcd.state.isOn && lcd.state.hasUnderline ? lcd.state.position : -1,
    tempo: tempoTimer.state.beatsPerMinute,
    pulses: tempoTimer.state.pulsesPerBeat,
    roll: rollTimer.state.periodMs,
    truncate: truncateTimer.state.periodMs,
    volume: masterVolume,
  };
}

export class ChartOutputs implements ChartOutputPort {
  /** What the box that has just run sent to a tone generator or to MIDI OUT. */
  readonly sent: string[] = [];
  private readonly levels: Levels;
  /** Neither side has set an output since they last agreed. */
  private isSettled = false;
  /** What the firmware last wrote to each port, or −1. */
  private readonly latches = new Int16Array(256).fill(-1);

  constructor(
    private readonly wiring: Wiring,
    private readonly chips: ChipSet,
  ) {
    this.levels = structuredClone(levelsOf(chips));
  }

  setLed(name: string, on: boolean): void {
    const led = this.wiring.leds.indexOf(name);
    if (led < 0) throw new RangeError(`the charts light an LED ${name}, and the panel has none`);
    const isOn = ((this.levels.leds[led >> 3] >> (led & 7)) & 1) === 1;
    if (isOn !== on) this.unsettle().leds[led >> 3] ^= 1 << (led & 7);
  }

  showNumber(value: number): void {
    const { digits } = this.levels;
    for (let place = digits.length - 1, rest = value; place >= 0; place--, rest = Math.floor(rest / 10)) {
      const segments = rest === 0 && place < digits.length - 1 ? 0 : DIGIT_SEGMENTS[rest % 10];
      if (digits[place] !== segments) this.unsettle().digits[place] = segments;
    }
  }

  writeLcd(line: number, column: number, text: string): void {
    const codes = Array.from(text, (character) => (character === '←' ? 0x7f : character.charCodeAt(0)));
    this.unsettle().lcd.set(codes, line * LCD_COLUMNS + column);
  }

  placeLcdCursor(line: number, column: number): void {
    this.unsettle().cursor = line * LCD_COLUMNS + column;
  }

  setTempo(beatsPerMinute: number): void {
    this.set('tempo', beatsPerMinute);
  }

  setPulsesPerBeat(pulses: number): void {
    this.set('pulses', pulses);
  }

  setTimerPeriod(timer: 'roll' | 'truncate', milliseconds: number): void {
    this.set(timer, milliseconds);
  }

  setMasterVolume(volume: number): void {
    this.set('volume', volume);
  }

  setToneParameters(channel: number, bytes: ArrayLike<number>, firstIndex = 0): void {
    this.unsettle().parameters.set(bytes, (channel - 1) * TONE_SIZE + firstIndex);
  }

  setBend(channel: number, bend: number): void {
    this.unsettle().bend[channel - 1] = bend;
  }

  setChannelLevel(channel: number, level: number): void {
    this.unsettle().level[channel - 1] = level;
  }

  drum(channel: number, instrument: number, volume: number): void {
    this.send({ t: 0, type: 'drum', channel, instrument, volume });
  }

  noteOn(channel: number, key: number, velocity: number): void {
    this.send({ t: 0, type: 'note-on', channel, key, velocity });
  }

  noteOff(channel: number, key: number): void {
    this.send({ t: 0, type: 'note-off', channel, key });
  }

  sendMidi(byte: number): void {
    this.sent.push(describeMidiOut(MIDI_DATA, byte) as string);
  }

  noticeWrite(port: number, value: number): void {
    // A main loop writes the same lights and knobs on every pass.
    if (IS_LATCH[port] === 1 && this.latches[port] === value) return;
    this.latches[port] = value;
    if (IS_OUTPUT_PORT[port] === 1) this.isSettled = false;
  }

  addDifferences(found: Difference[]): void {
    if (this.isSettled) return;
    const [expected, actual] = [this.levels, levelsOf(this.chips)];
    const before = found.length;
    const add = (what: string, wanted: number | string, got: number | string): void => {
      if (wanted !== got) found.push({ what, expected: `${wanted}`, actual: `${got}` });
    };
    const each = (key: 'leds' | 'digits' | 'parameters' | 'bend' | 'level' | 'lcd'): number[] =>
      differingPlaces(expected[key], actual[key]);

    for (const latch of each('leds')) {
      for (let bit = 0; bit < 8; bit++) {
        const [wanted, got] = [expected, actual].map(({ leds }) => ((leds[latch] >> bit) & 1 ? 'on' : 'off'));
        add(`LED ${this.wiring.leds[latch * 8 + bit] ?? `number ${latch * 8 + bit}`}`, wanted, got);
      }
    }
    if (each('digits').length > 0) add("the digits' segments", hexBytes(expected.digits), hexBytes(actual.digits));
    for (const cell of each('lcd')) {
      const place = `line ${Math.floor(cell / LCD_COLUMNS) + 1}, column ${(cell % LCD_COLUMNS) + 1}`;
      add(`the LCD's code at ${place}`, expected.lcd[cell], actual.lcd[cell]);
    }
    for (const at of each('parameters')) {
      const what = `tone parameter ${at % TONE_SIZE} of channel ${Math.floor(at / TONE_SIZE) + 1}`;
      add(what, expected.parameters[at], actual.parameters[at]);
    }
    for (const key of ['bend', 'level'] as const) {
      for (const at of each(key)) add(`the ${key} of channel ${at + 1}`, expected[key][at], actual[key][at]);
    }
    for (const [key, what] of NAMES_OF_NUMBERS) add(what, expected[key], actual[key]);
    this.isSettled = found.length === before;
  }

  save(): object {
    return structuredClone(this.levels);
  }

  restore(levels: object): void {
    Object.assign(this.unsettle(), structuredClone(levels));
    this.latches.fill(-1);
  }

  private unsettle(): Levels {
    this.isSettled = false;
    return this.levels;
  }

  private set(key: (typeof NAMES_OF_NUMBERS)[number][0], value: number): void {
    if (this.levels[key] !== value) this.unsettle()[key] = value;
  }

  private send(event: TraceEvent): void {
    this.sent.push(describeTone(event) as string);
  }
}

function differingPlaces(a: Uint8Array | Int32Array, b: Uint8Array | Int32Array): number[] {
  const places: number[] = [];
  for (let place = 0; place < a.length; place++) {
    if (a[place] !== b[place]) places.push(place);
  }
  return places;
}
