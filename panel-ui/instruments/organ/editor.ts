/** The score, for the page's editor. */
import { hexBytes } from '../../../emulator/base/hex.ts';
import { counted } from '../../../emulator/base/wording.ts';
import { CARD_RHYTHMS } from '../../../roms/organ/rhythms.ts';
import { decodeScore, recordedSize, SCORE_BYTES, totalBeats, withoutUseBit } from '../../../roms/organ/score/bytes.ts';
import { previewOf } from '../../../roms/organ/score/file.ts';
import { playOrderOf } from '../../../roms/organ/score/play-order.ts';
import { readScore } from '../../../roms/organ/score/reader.ts';
import { writeScore } from '../../../roms/organ/score/writer.ts';
import type { TextEditor, TextReading } from '../common/editors.ts';

/** What the lead sheet is drawn from. */
function contentOf(bytes: readonly number[], rhythm: number): string {
  return `${CARD_RHYTHMS[rhythm].metre}/4 ${bytes.slice(0, recordedSize(bytes)).map(withoutUseBit)}`;
}

export const scoreEditor: TextEditor = {
  title: 'Score',
  extension: '.score',
  cheatSheet: [
    ['C | F G7 |', 'chords share a bar'],
    ['C / / G7', 'a slash is one beat more'],
    ['%   N.C.', 'the same bar; a rest'],
    ['[C2 G2 E3]', 'just these notes'],
    ['|:  [1  :|  [2  |]', 'repeats, endings, the end'],
    ['Segno  D.S.  D.C.', 'going back'],
    ['To Coda  Coda  Fine', 'and what happens then'],
    ['3/4   tempo: 90', 'or rhythm: rumba'],
  ],
  placeholder: '|: C | Am | F G7 :| C |]',
  textIn: ({ memory, knobs }) =>
    recordedSize(memory.score) === 0 ? '' : writeScore({ bytes: memory.score, rhythm: knobs.RHYTHM, tempo: knobs.TMN }),
  contentIn: ({ memory, knobs }) => contentOf(memory.score, knobs.RHYTHM),
  read(text): TextReading {
    const { bytes, rhythm, warnings } = readScore(text, 'score');
    const { metre } = CARD_RHYTHMS[rhythm];
    const { sounds, fade } = playOrderOf(decodeScore(bytes));
    const bars = Math.ceil(sounds.reduce((beats, sound) => beats + totalBeats(sound, metre), 0) / metre);
    const summary = `${bytes.length} of ${SCORE_BYTES} bytes. It plays ${counted(bars, 'bar')}${fade.length > 0 ? ', and then goes round' : ''}.`;
    return { content: contentOf(bytes, rhythm), summary, warnings };
  },
  scenarioFor(text, scenario): string {
    const score = readScore(text, 'score');
    return [
      `0ms poke PIM ${hexBytes(score.bytes)}`,
      `0ms set RHYTHM ${CARD_RHYTHMS[score.rhythm].name}`,
      ...(score.tempo === undefined ? [] : [`0ms set TMN ${score.tempo}`]),
      scenario ?? previewOf(score).scenario,
    ].join('\n');
  },
};
