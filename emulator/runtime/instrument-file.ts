/** Any file that an instrument can be given. The command and the page both read them here. */

import { InputError } from '../base/input-error.ts';
import { describeSize } from '../base/wording.ts';
import type { Performance } from '../board/performance.ts';
import { MAX_PERFORMANCE_FILE_BYTES } from '../formats/limits.ts';
import { isMidiFile } from '../formats/midi/reader.ts';
import { decodeText } from '../formats/text.ts';
import type { DataFile, Preview, SymbolValues } from './data-file.ts';
import type { Instrument } from './instrument.ts';
import { readPerformanceFile } from './performance-file.ts';

const SPREADSHEET_NAME = /\.(xls[xmb]?|ods|numbers)$/i;

export type InstrumentFile = { readonly name: string; readonly performance: Performance } & (
  | { readonly kind: 'midi' | 'scenario' }
  | { readonly kind: 'data'; readonly preview: Preview; readonly title?: string }
);

export function readInstrumentFile(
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
  const { actions, preview, title } = found.read(text, name, symbols);
  const performance = {
    actions: actions.map((action) => ({ t: 0, ...action })),
    end: 0,
    stopsAtEnd: false,
    settings: {},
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
