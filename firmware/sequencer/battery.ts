import type { Blocks } from '../../emulator/board/battery.ts';
import type { Battery } from '../../emulator/runtime/battery.ts';
import { barsAt } from '../../emulator/runtime/battery.ts';
import { closedSequence, decodeSequence, SEQUENCE_NUMBERS } from '../../roms/sequencer/sequence-bytes.ts';
import { Mode, Sequencer } from './wiring.ts';

const PREVIEW_BARS = 16;
const CHORDS_NAMED = 4;

export const sequencerBattery: Battery = {
  about: 'the three sequences',
  recall: 'Press a SEQ switch and then S/S to hear one.',
  layout: { SEQ1: 1024, SEQ2: 1024, SEQ3: 1024 },
  preview: (_, { TMN }) => ({
    about: `sequence 1 plays for ${PREVIEW_BARS} bars`,
    scenario: `100ms tap SEQ1\n+100ms tap SS\n+${barsAt(TMN, PREVIEW_BARS)} end`,
  }),
  items: (blocks) =>
    Object.entries(blocks).flatMap(([name, area]) =>
      decodeSequence([...area]).flatMap(({ kind, bar, value }) =>
        ['timing', 'stop', 'end'].includes(kind) ? [] : `${name} ${bar} ${value}`,
      ),
    ),
  describe: (blocks) =>
    SEQUENCE_NUMBERS.map((number) => {
      const chords = decodeSequence([...blocks[`SEQ${number}`]]).filter(({ kind }) => kind === 'chord');
      const names = chords.slice(0, CHORDS_NAMED).map(({ name }) => name);
      const more = chords.length > CHORDS_NAMED ? ` and ${chords.length - CHORDS_NAMED} more` : '';
      return `SEQ ${number}: ${names.join(' ') || 'empty'}${more}`;
    }).join('; '),
  finishRecording({ symbol, read }): Blocks {
    const [mode, use, waiting, number] = ['MODE', 'SEQMOD', 'TSEQ', 'N'].map((name) => read(symbol(name), 1)[0]);
    const [low, high] = read(symbol('ADRS'), 2);
    const length = low + (high << 8);
    // Until step 655 takes TSEQ up, N and ADRS are those of whatever played before.
    const isRecording = use === Sequencer.Record && (mode === Mode.Run || mode === Mode.Break) && waiting === 0;
    if (!isRecording || length === 0) return {};
    return { [`SEQ${number}`]: closedSequence(read(symbol(`SEQ${number}`), length)) };
  },
};
