/** MIDI key numbers as names such as `C3` and `F#2`. */

const NOTE_NAMES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];
/** Yamaha's numbering, in which key 60 is C3. */
const LOWEST_OCTAVE = -2;

export function keyOfName(word: string): number | undefined {
  const match = /^([A-G])([#B]?)(-?\d+)$/.exec(word.toUpperCase());
  if (match === null) return undefined;
  const [, letter, accidental, octave] = match;
  const shift = Number(accidental === '#') - Number(accidental === 'B');
  return (Number(octave) - LOWEST_OCTAVE) * NOTE_NAMES.length + NOTE_NAMES.indexOf(letter) + shift;
}

export function keyName(key: number): string {
  return `${NOTE_NAMES[key % NOTE_NAMES.length]}${Math.floor(key / NOTE_NAMES.length) + LOWEST_OCTAVE}`;
}
