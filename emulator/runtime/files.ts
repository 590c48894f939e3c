/** Any file that an instrument can be given. Every front end reads them here. */

import { InputError } from '../base/input-error.ts';
import { describeSize } from '../base/wording.ts';
import type { Performance } from '../board/performance.ts';
import type { Wiring } from '../board/wiring.ts';
import { describeFileKind } from '../formats/file-kind.ts';
import { MAX_PERFORMANCE_FILE_BYTES, PAST_LIMIT } from '../formats/limits.ts';
import { isMidiFile, readMidiFile } from '../formats/midi/reader.ts';
import { midiError } from '../formats/midi/track.ts';
import { parseScenario } from '../formats/scenario/reader.ts';
import { decodeText } from '../formats/text.ts';
import type { DataFile, Preview, SymbolValues } from './data-file.ts';
import type { Instrument } from './instrument.ts';
import { describeMisplaced } from './misplaced-file.ts';

const MIDI_FILE_NAME = /\.(midi?|kar|rmi|smf)$/i;
const SPREADSHEET_NAME = /\.(xls[xmb]?|ods|numbers)$/i;

/** `name` is what an error calls it. */
export interface UserFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type InstrumentFile = { readonly name: string; readonly performance: Performance } & (
  | { readonly kind: 'midi' | 'scenario' }
  | { readonly kind: 'data'; readonly preview: Preview; readonly title?: string }
);

export function readInstrumentFile(
  bytes: Uint8Array,
  name: string,
  instrument: Pick<Instrument, 'wiring' | 'dataFiles' | 'knownKinds'>,
  symbols: SymbolValues,
): InstrumentFile {
  try {
    return readOwnFile(bytes, name, instrument, symbols);
  } catch (error) {
    // Only after a refusal, so that a guess never keeps a file from playing.
    const text = error instanceof InputError && !isMidiFile(bytes) ? textIn(bytes, name) : undefined;
    const reason = text && describeMisplaced(text, name, instrument.dataFiles ?? [], instrument.knownKinds ?? []);
    throw reason ? new InputError(name, null, reason) : error;
  }
}

function readOwnFile(
  bytes: Uint8Array,
  name: string,
  { wiring, dataFiles = [] }: Pick<Instrument, 'wiring' | 'dataFiles'>,
  symbols: SymbolValues,
): InstrumentFile {
  const isMidi = isMidiFile(bytes);
  const found = isMidi ? undefined : findDataFile(bytes, name, dataFiles);
  if (found === undefined) {
    return { name, kind: isMidi ? 'midi' : 'scenario', performance: readPerformanceFile(bytes, name, wiring, symbols) };
  }
  if (bytes.length > found.maxBytes) {
    const reason = `the file is larger than the limit of ${describeSize(found.maxBytes)} for a ${found.name}`;
    throw new InputError(name, null, reason);
  }
  const text = decodeText(bytes, name);
  if (text.trim() === '') throw new InputError(name, null, 'the file is empty');
  const { actions, preview, title, warnings } = found.read(text, name, symbols);
  const performance = {
    actions: actions.map((action) => ({ t: 0, ...action })),
    end: 0,
    stopsAtEnd: false,
    settings: {},
    warnings,
  };
  return { name, kind: 'data', performance, preview, title };
}

function findDataFile(bytes: Uint8Array, name: string, kinds: readonly DataFile[]): DataFile | undefined {
  const withExtension = (file: string): DataFile | undefined =>
    kinds.find(({ extensions }) => extensions.some((extension) => file.toLowerCase().endsWith(extension)));
  if (SPREADSHEET_NAME.test(name) && withExtension('.csv')) {
    throw new InputError(name, null, "this is a spreadsheet's own format; save it as CSV");
  }

  const named = withExtension(name);
  if (named !== undefined || kinds.length === 0) return named;
  const text = textIn(bytes, name);
  return text === undefined ? undefined : kinds.find((kind) => kind.recognises(text));
}

/** Undefined for what is too large or is not text, for which the reader of scenarios and MIDI files has better words. */
function textIn(bytes: Uint8Array, name: string): string | undefined {
  if (bytes.length > MAX_PERFORMANCE_FILE_BYTES) return undefined;
  try {
    return decodeText(bytes, name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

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
