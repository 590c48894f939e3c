/** Walks a newcomer through the patent: fill the pattern's key numbers, add one key more, and try each rule. */

import { keyName } from '../../../emulator/base/key-names.ts';
import { oneTo } from '../../../emulator/base/numbers.ts';
import { counted } from '../../../emulator/base/wording.ts';
import type { ViewState } from '../common/live-view.ts';
import type { Advice } from '../common/panel.ts';
import { type Arpeggio, arpeggioOf, isInRange, LATCHED, nameFewNotes } from './memory.ts';

/** The patent's C3, E3, G3 and A3, and then more of the same scale. Every layout has these keys. */
const SUGGESTED_KEYS = [60, 64, 67, 69, 72, 74, 76];

function addKey({ kn, keys }: Arpeggio, { knobs }: ViewState): Advice {
  const key = SUGGESTED_KEYS.find((candidate) => !keys.includes(candidate) && isInRange(candidate, knobs));
  const [name, control] = key === undefined ? ['another key'] : [keyName(key), `NOTE${key}`];
  if (keys.length === 0) {
    const first = key === undefined ? 'a key in the range' : name;
    return { text: `Build a chord: click ${first}. A clicked key stays down until you click it again.`, control };
  }
  if (keys.length < kn) {
    return {
      text: `This pattern has room for ${counted(kn, 'note')}, and you hold ${keys.length}. Add ${name}.`,
      control,
    };
  }
  return { text: `The pattern is full. Now add ${name}: what will become of a key too many?`, control };
}

function explainRule({ rule, kn, keys, assignment, dropped }: Arpeggio): Advice {
  const name = (notes: readonly number[]): string => nameFewNotes(notes, keys);
  const heard = oneTo(keys.length).filter((note) => note > kn && !dropped.includes(note));
  if (rule.name === 'conventional') {
    return {
      text: `The conventional rule loses ${name(dropped)}: the fault that the patent mends. Try more keys, TYPE and ORDER.`,
    };
  }
  if (rule.name === 'second') {
    const hosts = assignment.filter((notes) => notes.length > 1).map(([own]) => own);
    const text = `The second rule plays ${name(heard)} together with ${name(hosts)}. Now set RULE to CONVENTIONAL.`;
    return { text, control: 'RULE' };
  }
  const outcome =
    heard.length > 0 ? `plays ${name(heard)}, and drops ${name(dropped)} to make room` : 'has no key number to replace';
  return { text: `The first rule ${outcome}. Now set RULE to SECOND.`, control: 'RULE' };
}

export function guide(viewState: ViewState): Advice {
  const arpeggio = arpeggioOf(viewState);
  if (arpeggio.rule.name === 'off') {
    return { text: 'RULE is off, so the keys play as they are. Set it to FIRST for an arpeggio.', control: 'RULE' };
  }
  if (viewState.knobs.LOWEST > viewState.knobs.HIGHEST) {
    return { text: 'LOWEST is above HIGHEST, so no key makes an arpeggio.', control: 'LOWEST' };
  }
  const { keys, kn } = arpeggio;
  if (keys.length > kn) return explainRule(arpeggio);
  if (keys.length > 0 && viewState.memory.HELD.slice(0, keys.length).every((byte) => byte >= LATCHED)) {
    return { text: 'HOLD keeps this chord. The next key starts a new one, so add keys while one is still down.' };
  }
  return addKey(arpeggio, viewState);
}
