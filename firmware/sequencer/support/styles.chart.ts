/** Fig. S3, which we add: a new style begins on an eighth. Under the patent's modification 1 it is recorded too. */
import { act, addedFigure, ask, call, type Figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { isEighth, isRecording, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import { styleByte } from './bytes.chart.ts';
import { loadStyle } from './patterns.chart.ts';

export function styleCheck({ hasStyleEvents }: SequencerOptions): Figure<SequencerState> {
  return addedFigure<SequencerState>('S3', 'Style check', [
    ask('style_top', 'On an eighth?', isEighth, {
      no: RETURN,
      about: 'A style changes where a chord or a fill could, so that a recording can say when.',
    }),
    ask('style_same', 'TSTYLE = STYLE?', (r) => r.TSTYLE === r.STYLE, {
      yes: 'style_new',
      about: 'The selector sets TSTYLE, and so may a sequence.',
    }),
    act('style_load', 'STYLE ← TSTYLE; load its voices', loadStyle, {
      about: 'The new patterns go on from the same clock of the bar. MIDI OUT gets a program change for each part.',
    }),
    hasStyleEvents
      ? ask('style_new', 'Recording, and a new style?', (r) => isRecording(r) && r.STYLE !== r.OLDSTY, {
          no: RETURN,
          mark: 'variant',
          about: 'OLDSTY is 0 at the start, so every recording begins with its style.',
        })
      : act('style_new', 'The style is not recorded', () => {}, {
          about: 'Only with style-from=sequence, which is modification 1, is the style an event of the sequence.',
        }),
    hasStyleEvents &&
      act('style_event', 'EVT ← the style; OLDSTY ← STYLE', makeStyleEvent, {
        mark: 'variant',
        about: 'The styles have the codes that Fig. 3 leaves free: 1Eh, 1Fh, 2Eh, 2Fh and so on.',
      }),
    hasStyleEvents &&
      call('style_write', 'Write it (Fig. 21)', '700', {
        mark: 'variant',
        about: 'The patent calls this a rhythm select command.',
      }),
  ]);
}

function makeStyleEvent(r: SequencerState): void {
  r.EVT = styleByte(r.STYLE);
  r.OLDSTY = r.STYLE;
}
