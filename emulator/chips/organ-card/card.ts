/** The hardware of JPS6232793B2 Fig. 1 that the board lacks, as a card for its expansion connector. */
import { hexBytes } from '../../base/hex.ts';
import { keyName } from '../../base/key-names.ts';
import type { ChipContents, Socket, TimedChip } from '../chip.ts';
import { type Connector, type Expansion, type ExpansionBoard, KEYBOARDS, type KeyboardName } from '../expansion.ts';
import { TempoTimer } from '../tempo-timer.ts';
import { CARD_MODES, CARD_SIGNALS, type CardSignal, CONTROL_LOGIC_PORTS, ControlLogic } from './control-logic.ts';
import {
  HIGHEST_ORGAN_KEY,
  KEY_CODES,
  KEYBOARD_CIRCUIT_PORTS,
  KeyboardCircuit,
  LOWEST_ORGAN_KEY,
} from './keyboard-circuit.ts';
import { type CardRhythm, CLOCKS_PER_BEAT, RhythmGenerator } from './rhythm-generator.ts';

/** The name of the panel's control on each of the card's pins. */
export interface CardPins {
  /** The fourteen inputs of OR 41, by their bit in the pulse ports. */
  readonly inputSwitches: readonly string[];
  readonly start: string;
  /** A selector with the positions of `CARD_MODES`. */
  readonly mode: string;
  readonly rhythm: string;
  readonly tempo: string;
  readonly expression: string;
  readonly tempoLamp: string;
}

export const CARD_SOCKETS: Readonly<Record<string, Socket>> = {
  keyCircuit: { title: 'Organ keyboards', firstPort: 0x70, ports: KEYBOARD_CIRCUIT_PORTS },
  card: { title: 'Organ card', firstPort: 0x74, ports: CONTROL_LOGIC_PORTS },
};

/** The inputs below this are the octaves, by key code. This one is the control logic's four ports, lowest byte first. */
export const CONTROL_INPUT = KEY_CODES;

/** Version 1 of the state file. When a chip's `state` changes, these must not. */
const STATE_FORMAT: Expansion['stateFormat'] = {
  data: { card: { rhythms: [{ name: 'text', metre: 0xff, tracks: [{ instrument: 0xff, volumes: [0xff] }] }] } },
  chips: {
    keyCircuit: { contacts: [0xfff, 32], code: 31, sampled: 0xfff },
    card: { switches: 0x3fff, oneShotEnd: 'time', isStartDown: 'flag', mode: 2, signals: 0x1ff, sampled: [0xff, 4] },
    cardRhythm: { selected: 0xff, clock: 0xff, isStarted: 'flag', expression: 0x7f },
    cardClock: 'tempo timer',
  },
};

/** @param rhythms By the position of the rhythm selector. */
export function organCard(pins: CardPins, rhythms: readonly CardRhythm[]): Expansion {
  return {
    sockets: CARD_SOCKETS,
    interruptSources: ['int1', 'int2', 'int3'],
    keyRange: [LOWEST_ORGAN_KEY, HIGHEST_ORGAN_KEY],
    playsDrums: true,
    data: { card: { rhythms } },
    stateFormat: STATE_FORMAT,
    withData: ({ card }: { card: { rhythms: CardRhythm[] } }): Expansion => organCard(pins, card.rhythms),
    plugIn: (connector): ExpansionBoard => new OrganCard(pins, rhythms, connector),
  };
}

class OrganCard implements ExpansionBoard {
  readonly chips: ExpansionBoard['chips'];
  readonly tempoTimer: TempoTimer = new TempoTimer((t) => this.logic.tick(t));
  readonly timedChips: readonly TimedChip[] = [this.tempoTimer];
  private readonly keyboards = new KeyboardCircuit();
  private readonly generator: RhythmGenerator;
  private readonly logic: ControlLogic;

  constructor(
    private readonly pins: CardPins,
    rhythms: readonly CardRhythm[],
    { interrupts, rhythmTones, report, testPoints }: Connector,
  ) {
    const driveLamp = (on: boolean, t: number): void => report({ t, type: 'led', name: pins.tempoLamp, on });
    this.generator = new RhythmGenerator(rhythms, rhythmTones);
    this.logic = new ControlLogic(this.generator, this.tempoTimer, interrupts, driveLamp, testPoints);
    this.chips = {
      keyCircuit: this.keyboards,
      card: this.logic,
      cardRhythm: this.generator,
      cardClock: this.tempoTimer,
    };
  }

  setSwitch(name: string, closed: boolean, t: number): void {
    const input = this.pins.inputSwitches.indexOf(name);
    if (input >= 0) this.logic.setInputSwitch(input, closed, t);
    else if (name === this.pins.start) this.logic.setStartSwitch(closed, t);
  }

  setKnob(name: string, value: number, t: number): void {
    if (name === this.pins.mode) this.logic.setMode(value, t);
    else if (name === this.pins.rhythm) this.generator.state.selected = value;
    else if (name === this.pins.expression) this.generator.state.expression = value;
    else if (name === this.pins.tempo) this.tempoTimer.setRate(value, CLOCKS_PER_BEAT, t);
  }

  setKey(keyboard: KeyboardName, key: number, down: boolean): void {
    this.keyboards.setKey(keyboard, key, down);
  }

  keysDown(keyboard: KeyboardName): number[] {
    return this.keyboards.keysDown(keyboard);
  }

  litLeds(): string[] {
    return this.logic.signal('e') ? [this.pins.tempoLamp] : [];
  }

  inputLatchedBy(socket: string, value: number): number {
    return socket === 'card' ? CONTROL_INPUT : value % KEY_CODES;
  }

  input(input: number, t: number): number {
    if (input !== CONTROL_INPUT) return this.keyboards.state.contacts[input];
    return this.logic.inputs(t).reduceRight((bytes, byte) => (bytes << 8) | byte);
  }

  wire(name: string): number {
    return Number(this.logic.signal(name.replace('CARD_', '') as CardSignal));
  }

  describe(socket: string, now: number): ChipContents {
    return socket === 'card' ? this.describeLogic(now) : this.describeKeyboards();
  }

  private describeKeyboards(): ChipContents {
    const { code, sampled } = this.keyboards.state;
    return {
      registers: [
        ['Code', `${KEYBOARDS[code >> 3] ?? 'no keyboard'}, octave ${code & 7}`],
        ['Sampled, B to C', sampled.toString(2).padStart(12, '0')],
      ],
      table: [
        ['Keyboard', 'Keys down'],
        ...KEYBOARDS.map((name) => [name, this.keysDown(name).map(keyName).join(' ') || 'none']),
      ],
    };
  }

  private describeLogic(now: number): ChipContents {
    const { mode, oneShotEnd, sampled } = this.logic.state;
    const { state, rhythm, metre } = this.generator;
    return {
      registers: [
        [this.pins.mode, CARD_MODES[mode]],
        ['One-shot 42', now < oneShotEnd ? `high for ${oneShotEnd - now} T-states` : 'low'],
        ['Rhythm', `${rhythm?.name}, ${state.isStarted ? 'started' : 'stopped'}`],
        ['Beat', `${Math.floor(state.clock / CLOCKS_PER_BEAT) + 1} of ${metre}`],
        ['Sampled', hexBytes(sampled)],
      ],
      table: [
        ['Fig. 2', 'Signal', 'Level'],
        ...Object.entries(CARD_SIGNALS).map(([letter, meaning]) => [letter, meaning, `${this.wire(letter)}`]),
      ],
    };
  }
}
