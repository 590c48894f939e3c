import { hexBytes } from '../../../emulator/base/hex.ts';
import { newMachine, Player, range, unheard } from '../../support/player.ts';

export const [NORMAL, STANDBY, RUN, BREAK, ENDING] = [0, 1, 2, 3, 4];
export const BAR = 32;
export const EVERY_CLOCK = range(0, BAR - 1);
/** The tests run at 300 beats a minute. */
export const CLOCK_MS = 25;
export const SEQUENCE_SIZE = 1024;

/** Semitones above the root, by TYPE. */
export const SHAPES = [
  [0, 4, 7],
  [0, 3, 7],
  [0, 4, 7, 10],
  [0, 3, 7, 10],
  [0, 4, 7, 11],
  [0, 3, 6],
  [0, 4, 8],
  [0, 5, 7],
];

/** Chords are known by their bytes of Fig. 3. */
export const [C, D, E, F, G, A, G7, Am] = [0x01, 0x03, 0x05, 0x06, 0x08, 0x0a, 0x28, 0x1a];
export const keysOf = (chord: number) => SHAPES[chord >> 4].map((step) => 35 + (chord & 15) + step);

const REGISTERS = ['MODE', 'SEQMOD', 'N', 'FIL', 'CLK', 'BARCLK', 'STYLE'];

/** Clocks count from the start of the music. A press "at" a clock is made halfway between it and the next. */
class Sequencer extends Player {
  /** How things stood as each clock's work ended. */
  clocks = [];
  private chordKeys = [];
  private readonly sounding = new Set<number>();
  private sounds = [];

  constructor(settings = {}) {
    super(unheard(newMachine('sequencer', settings)));
    this.machine.listen((event) => this.notice(event));
    this.machine.board.probes.attach({ addresses: [this.machine.roms.symbols.step_321], reach: () => this.log() });
    this.do('set TMN 300');
  }

  get mode() {
    return this.byte('MODE');
  }

  byte(symbol: string) {
    return this.peek(symbol)[0];
  }

  /** `bytes` are in hexadecimal. */
  load(number: number, bytes: string) {
    this.do(`poke SEQ${number} ${bytes} 00`);
    return this;
  }

  /** In hexadecimal, up to the end mark. */
  stored(number: number) {
    const bytes = this.peek(`SEQ${number}`, SEQUENCE_SIZE);
    return hexBytes(bytes.slice(0, bytes.indexOf(0)));
  }

  /** Together, and for less than half a clock. */
  press(...controls: string[]) {
    this.do(`press ${controls.join(' ')}`);
    this.wait(5);
    this.do(`release ${controls.join(' ')}`);
    this.wait(2);
    return this;
  }

  start(control = 'SS') {
    this.wait(10);
    this.clocks = [];
    this.sounds = [];
    return this.press(control);
  }

  play(number: number) {
    return this.press(`SEQ${number}`).start();
  }

  record(number: number, firstChord?: number) {
    this.press('REC', `SEQ${number}`);
    if (firstChord === undefined) return this.start();
    this.wait(10);
    this.clocks = [];
    return this.hold(firstChord);
  }

  /** Moves the left hand to another chord, or with none lifts it. */
  hold(chord?: number) {
    if (this.chordKeys.length > 0) this.up(...this.chordKeys);
    this.wait(0.1);
    this.chordKeys = chord === undefined ? [] : keysOf(chord);
    if (chord !== undefined) this.down(...this.chordKeys);
    this.wait(8);
    return this;
  }

  at(clock: number) {
    if (this.clocks.length === 0) this.wait(4);
    this.waitUntil(this.clocks[0].ms + (clock + 0.45) * CLOCK_MS);
    return this;
  }

  /** The clocks at which a logged value changed, each with its new value. */
  changes(name: string) {
    return this.clocks.flatMap((now, clock) =>
      now[name] === (this.clocks[clock - 1]?.[name] ?? 0) ? [] : [[clock, now[name]]],
    );
  }

  private notice(event) {
    if (event.type === 'note-on') this.sounding.add(event.channel);
    if (event.type === 'note-off') this.sounding.delete(event.channel);
    if (event.type === 'drum') this.sounds.push(`drum ${event.instrument} at ${event.volume}`);
  }

  private log() {
    const registers = Object.fromEntries(REGISTERS.map((name) => [name, this.byte(name)]));
    const chord = this.byte('TYPE') * 16 + this.byte('ROOT');
    const drums = this.sounds.splice(0);
    // The first clock's work takes longest, so its time is taken from the interrupt.
    const { t } = this.events.findLast(({ source }) => source === 'tempo');
    this.clocks.push({ ...registers, chord, drums, notes: this.sounding.size, ms: t / 6000 });
  }
}

export const switchOn = (settings = {}) => new Sequencer(settings);

export const nextEighth = (clock: number) => 4 * (Math.floor(clock / 4) + 1);
export const nextBar = (clock: number) => BAR * (Math.floor(clock / BAR) + 1);
/** Keys within two clocks of an eighth belong to it (the text of Fig. 21). */
export const nearestEighth = (clock: number) => 4 * Math.floor((clock + 2) / 4);
