import { InputError } from '../base/input-error.ts';
import type { Performance } from '../board/performance.ts';
import { byTime, stoppedAt } from '../board/performance.ts';
import type { Wiring } from '../board/wiring.ts';
import { describeFileKind } from '../formats/file-kind.ts';
import { MAX_PERFORMANCE_FILE_BYTES, PAST_LIMIT } from '../formats/limits.ts';
import { isMidiFile, readMidiFile } from '../formats/midi/reader.ts';
import { midiError } from '../formats/midi/track.ts';
import { parseScenario } from '../formats/scenario/reader.ts';
import { decodeText } from '../formats/text.ts';

export { MAX_PERFORMANCE_FILE_BYTES };

const MIDI_FILE_NAME = /\.(midi?|kar|rmi|smf)$/i;

/** Reads a MIDI file or a scenario, whichever the bytes are. The name only helps to word a refusal. */
export function readPerformanceFile(
  bytes: Uint8Array,
  file: string,
  wiring: Wiring,
  symbols: Readonly<Record<string, number>>,
): Performance {
  if (bytes.length > MAX_PERFORMANCE_FILE_BYTES) throw new InputError(file, null, PAST_LIMIT.size);
  if (isMidiFile(bytes)) return readMidiFile(bytes, file);

  const kind = describeFileKind(bytes);
  if (kind !== undefined) throw new InputError(file, null, `this is ${kind}, not a MIDI file or a plain text scenario`);
  if (bytes.length > 0 && MIDI_FILE_NAME.test(file)) {
    throw midiError(file, 0, 'this is not a MIDI file: it does not start with MThd');
  }
  const text = decodeText(bytes, file);
  if (text.trim() === '') throw new InputError(file, null, 'the file is empty');
  return parseScenario(text, file, wiring, symbols);
}

/**
 * Plays the performances together. At one T-state, and for an option, a later one comes after an earlier. Where any
 * asks to stop, the run stops at the last such end: so a scenario can cut a song short.
 */
export function mergePerformances(list: readonly Performance[]): Performance {
  const stopsAtEnd = list.some((performance) => performance.stopsAtEnd);
  const end = list
    .filter((performance) => performance.stopsAtEnd === stopsAtEnd)
    .reduce((latest, performance) => Math.max(latest, performance.end), 0);
  const actions = stoppedAt(list.flatMap((performance) => performance.actions).sort(byTime), end);
  const settings = Object.fromEntries(list.flatMap((performance) => Object.entries(performance.settings)));
  return { actions, end, stopsAtEnd, settings };
}
