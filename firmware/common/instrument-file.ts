/** Any file that an instrument can be given. The command and the page both read them here. */
import type { Performance } from '../../emulator/board/performance.ts';
import { InputError } from '../../emulator/formats/input-error.ts';
import { MAX_PERFORMANCE_FILE_BYTES } from '../../emulator/formats/limits.ts';
import { isMidiFile } from '../../emulator/formats/midi-file.ts';
import { readPerformanceFile } from '../../emulator/formats/performance-file.ts';
import { decodeText } from '../../emulator/formats/text.ts';
import { describeSize } from '../../emulator/formats/wording.ts';
import type { Audition, DataFile, Symbols } from './data-file.ts';
import type { Instrument } from './instrument.ts';

const SPREADSHEET_NAME = /\.(xls[xmb]?|ods|numbers)$/i;

export type InstrumentFile = { readonly name: string; readonly performance: Performance } & (
  | { readonly kind: 'midi' | 'scenario' }
  | { readonly kind: 'data'; readonly audition: Audition; readonly title?: string }
);

export function readInstrumentFile(
  bytes: Uint8Array,
  name: string,
  { wiring, dataFiles = [] }: Pick<Instrument, 'wiring' | 'dataFiles'>,
  symbols: Symbols,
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
  const { actions, audition, title } = found.read(text, name, symbols);
  const performance = {
    actions: actions.map((action) => ({ t: 0, ...action })),
    end: 0,
    stopsAtEnd: false,
    settings: {},
  };
  return { name, kind: 'data', performance, audition, title };
}

function findDataFile(bytes: Uint8Array, name: string, kinds: readonly DataFile[]): DataFile | undefined {
  const withExtension = (file: string): DataFile | undefined =>
    kinds.find(({ extensions }) => extensions.some((extension) => file.toLowerCase().endsWith(extension)));
  if (SPREADSHEET_NAME.test(name) && withExtension('.csv')) {
    throw new InputError(name, null, "this is a spreadsheet's own format; save it as CSV");
  }

  const named = withExtension(name);
  if (named !== undefined || kinds.length === 0 || bytes.length > MAX_PERFORMANCE_FILE_BYTES) return named;
  try {
    const text = decodeText(bytes, name);
    return kinds.find((kind) => kind.recognises(text));
  } catch (error) {
    // The reader of scenarios and MIDI files has better words for what is not text.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
