import { voiceBankSource } from '../voices/voice-bank.ts';
import { PATTERN_NAMES } from './names.ts';
import type { ArpeggioPattern } from './pattern/bytes.ts';
import { FACTORY_PATTERNS } from './patterns.ts';

/** The data that the firmware includes from its generated/ folder. */
export function dataIncludes(): Record<string, string> {
  return { 'patterns.inc': patternSource(), 'voices.inc': voiceBankSource() };
}

const ROW_MACRO = `pt_row  macro   clock,clocks,number,octaves,velocity
        dw      clock,clocks
        db      number,octaves,velocity
        endm
`;

/** The factory patterns as assembly, written so that the debugger's source view reads like Fig. 3(1). */
function patternSource(): string {
  return [
    '; The arpeggio pattern memory (PM), made from roms/arpeggio.\n',
    ROW_MACRO,
    'PATTERNS:',
    ...PATTERN_NAMES.map((name, index) => `        dw      ${label(index).padEnd(15)} ; ${name}`),
    ...FACTORY_PATTERNS.flatMap(patternLines),
    '',
  ].join('\n');
}

function label(index: number): string {
  return `PATTERN_${index + 1}`;
}

function patternLines({ kn, length, rows }: ArpeggioPattern, index: number): string[] {
  const columns = (values: readonly number[]): string => values.map((value) => `${value}`.padStart(5)).join();
  return [
    `\n; ${PATTERN_NAMES[index]}`,
    `${label(index)}:`,
    `        db      ${`${kn}`.padEnd(15)} ; Kn`,
    `        dw      ${`${rows.length},${length}`.padEnd(15)} ; rows, clocks`,
    ';              Timing  Gate   Key   Oct   Vel',
    ...rows.map(({ timing, gate, key, oct, vel }) => `        pt_row  ${columns([timing, gate, key, oct, vel])}`),
  ];
}
