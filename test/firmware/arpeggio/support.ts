import { patternOf } from '../../../roms/arpeggio/pattern/bytes.ts';
import { userPatternActions } from '../../../roms/arpeggio/pattern/file.ts';
import { inMs, newMachine, Player } from '../../support/player.ts';

export const [C3, D3, E3, F3, G3, A3, B3] = [60, 62, 64, 65, 67, 69, 71];
export const WINDOW_MS = 30;
/** At 120 beats a minute. */
export const EIGHTH_MS = 250;
export const CLOCK_MS = 500 / 480;

export const row = (timing: number, key: number, more = {}) => ({ timing, gate: 40, key, oct: 0, vel: 100, ...more });

/** Key numbers 1 to `kn`, 48 clocks (50 ms) apart. */
export const scale = (kn: number) => Array.from({ length: kn }, (_, index) => row(index * 48, index + 1));

class Arpeggiator extends Player {
  /** `knobs` are such as `RULE second`. */
  set(...knobs: string[]) {
    for (const knob of knobs) this.do(`set ${knob}`);
    this.wait(10);
    return this;
  }

  load(rows) {
    for (const action of userPatternActions(patternOf(rows), this.machine.roms.symbols)) this.machine.perform(action);
    this.wait(10);
    return this;
  }

  /** Waits, and returns the note-ons that came meanwhile. */
  notesIn(ms: number) {
    const before = this.notes.length;
    this.wait(ms);
    return this.notes.slice(before);
  }

  keysIn(ms: number) {
    return this.notesIn(ms).map(({ key }) => key);
  }

  /** Holds the keys for `ms` after the window, lets go, and returns what sounded: a list of keys for each step. */
  play(keys: number[], ms: number) {
    this.down(...keys);
    const notes = this.notesIn(WINDOW_MS + ms);
    this.up(...keys);
    this.wait(40);
    return chordsOf(notes);
  }
}

export const switchOn = (settings = {}) => new Arpeggiator(newMachine('arpeggio', settings));

/** Notes less than 10 ms apart are one step. */
function chordsOf(notes) {
  const chords = [];
  for (const [index, { t, key }] of notes.entries()) {
    if (index === 0 || inMs(t - notes[index - 1].t) > 10) chords.push([]);
    chords.at(-1).push(key);
  }
  return chords;
}
