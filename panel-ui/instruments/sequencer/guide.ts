/** Walks a newcomer through the patent: play a sequence, switch a little late, and record one. */

import { Mode, Sequencer } from '../../../firmware/sequencer/wiring.ts';
import { SEQUENCE_NUMBERS } from '../../../roms/sequencer/sequence-bytes.ts';
import type { ViewState } from '../common/live-view.ts';
import type { Advice } from '../common/panel.ts';
import { lateBeats, STEPS } from './memory.ts';

const RECORDED_BREAK = 0xff;

function atRest({ visits }: ViewState): Advice {
  const last = visits.findLast(({ step }) => step === STEPS.switch)?.values;
  if (last === undefined) return { text: 'Press SEQ 1 to choose a stored chord sequence.', control: 'SEQ1' };
  if (last.SEQMOD === Sequencer.Record && SEQUENCE_NUMBERS.includes(last.TSEQ)) {
    return { text: `Press SEQ ${last.TSEQ} and then S/S to hear your recording.`, control: `SEQ${last.TSEQ}` };
  }
  return { text: 'To record your own, choose a STYLE and a tempo, and press REC.', control: 'REC' };
}

function standingBy({ memory: { SEQMOD, TSEQ } }: ViewState): Advice {
  if (SEQMOD[0] === Sequencer.Play) return { text: `SEQ ${TSEQ[0]} is ready. Press S/S to start it.`, control: 'SS' };
  if (SEQMOD[0] === Sequencer.Off) return { text: 'The band starts with your first chord. S/E cancels.' };
  return { text: `Your first chord starts the recording of SEQ ${TSEQ[0]}. S/E cancels, and keeps what it holds.` };
}

function running(viewState: ViewState): Advice {
  const { SEQMOD, N, ROOT } = viewState.memory;
  if (SEQMOD[0] === Sequencer.Record) {
    return {
      text: 'Recording. Change chords on the beat; I/F adds a fill. Finish with S/E, or with S/S in beat 1 for a loop.',
    };
  }
  if (SEQMOD[0] === Sequencer.Off) {
    if (ROOT[0] === 0) return { text: 'The drums are playing. Press a chord pad to bring in the band.' };
    return { text: 'Change chords, and play a melody over them. I/F plays a fill, and S/E the ending.' };
  }
  const next = (N[0] % SEQUENCE_NUMBERS.length) + 1;
  const when =
    lateBeats(viewState) > 0 ? 'a little late, just after a bar line: it still lands on the beat' : 'at any time';
  return { text: `Press SEQ ${next} ${when}. S/E ends.`, control: `SEQ${next}` };
}

export function guide(viewState: ViewState, held: readonly string[]): Advice {
  const [mode] = viewState.memory.MODE;
  if (held.includes('REC')) {
    if (mode < Mode.Run) return { text: 'REC is held. Press the SEQ switch to record over.', control: 'SEQ1' };
    return {
      text: 'REC works only while the band is stopped, and SEQ switches do nothing while it is held.',
      control: 'REC',
    };
  }
  if (viewState.memory.FULL[0] === 1)
    return { text: 'The memory is full, so the recording has ended. All of it is kept.' };
  if (mode === Mode.Normal) return atRest(viewState);
  if (mode === Mode.Standby) return standingBy(viewState);
  if (mode === Mode.Ending) return { text: 'The ending lasts two bars. S/S cuts it short.' };
  if (mode === Mode.Run || viewState.memory.BREAK[0] === RECORDED_BREAK) return running(viewState);
  return { text: 'A break. I/F comes back in time, and S/S starts from the top. Wait, and the band stops.' };
}
