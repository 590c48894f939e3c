import { hex } from '../../emulator/base/hex.ts';
import { row, table } from '../assembly-tables.ts';
import { voiceBankSource } from '../voices/voice-bank.ts';
import { compileChart } from './chord-chart.ts';
import { FACTORY_SEQUENCES } from './sequences.ts';
import { stylesSource } from './style-source.ts';

/** The data that the firmware includes from its generated/ folder. */
export function dataIncludes(): Record<string, string> {
  return { 'styles.inc': stylesSource(), 'sequences.inc': sequencesSource(), 'voices.inc': voiceBankSource() };
}

function sequencesSource(): string {
  const rows = FACTORY_SEQUENCES.flatMap((chart, index) => {
    const name = `SEQ${index + 1}`;
    return compileChart(name, chart).map(({ bytes, text }) => {
      const values = bytes.map((byte) => `${hex(byte, 3)}h`);
      return row('db', values, `${name} ${text}`);
    });
  });
  return table('FACTORY_SEQUENCES', 'Three sequences in the form of Fig. 3, made from roms/sequencer.', rows);
}
