import { inMs, newMachine, Player } from '../../support/player.ts';

export const C_MAJOR = [60, 64, 67];
export const F_MAJOR = [65, 69, 72];

/** Table 3, as the tests spell it. */
export const key = (midiKey: number) => 16 * Math.floor((midiKey - 24) / 12) + (midiKey % 12) + 1;
export const length = (bars: number, beats = 0) => 0x80 + 16 * beats + bars;
export const SIGN = {
  '|:': 0xc1,
  ':|': 0xc2,
  fade: 0xc3,
  '[1': 0xc4,
  '[2': 0xc5,
  segno: 0xc6,
  'D.S.': 0xc7,
  'D.C.': 0xc8,
  ToCoda: 0xc9,
  Coda: 0xca,
  Fine: 0xcb,
  '|]': 0xcc,
};

/** A passage is a letter. It is stored as one beat of one key, and A is key 60. */
export const bytesOf = (layout: string) =>
  layout.split(' ').flatMap((word) => SIGN[word] ?? [key(word.charCodeAt(0) - 5), length(0, 1)]);

/** At the fastest tempo, 300. */
export const BEAT_MS = 200;

export const isLower = ({ channel }) => channel >= 7 && channel <= 12;

export class Organist extends Player {
  /** @param battery What PIM holds at power-on. */
  constructor(battery: number[] = [], settings = {}) {
    const machine = newMachine('organ', settings);
    machine.board.memory.set(battery, machine.addressOf('PIM'));
    super(machine);
    this.act(`set TMN ${60_000 / BEAT_MS}`);
  }

  get heldKeys() {
    return this.held.map(({ key }) => key).sort((a, b) => a - b);
  }

  get lowerNotes() {
    return this.notes.filter(isLower);
  }

  /** The passages of `bytesOf` that have sounded. */
  get passages() {
    return String.fromCharCode(...this.lowerNotes.map(({ key }) => key + 5));
  }

  /** PIM without the zeros at its end. */
  get score() {
    const bytes = this.peek('PIM', 256);
    return bytes.slice(0, bytes.findLastIndex(Boolean) + 1);
  }

  /** When the card's interrupts of this source were taken, in milliseconds. */
  interrupts(source: string) {
    return this.eventsOf('irq')
      .filter((event) => event.source === source)
      .map(({ t }) => inMs(t));
  }

  /** Each line in turn, with time for the firmware to answer. */
  act(...lines: string[]) {
    for (const line of lines) {
      this.do(line);
      this.wait(10);
    }
  }

  enter(keys: number[], bars: number, beats = 0) {
    if (keys.length > 0) this.act(`down lower ${keys.join(' ')}`);
    this.tap('S0', `S${bars}`, `S${beats}`);
    if (keys.length > 0) this.act(`up lower ${keys.join(' ')}`);
  }

  /** Plays until the middle of this beat, counted from 1. */
  play(beats: number) {
    this.act('set S14 play');
    this.tap('START');
    this.wait((beats - 0.5) * BEAT_MS - 25);
  }
}
