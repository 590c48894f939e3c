/** The words after `down` and `up`. On the organ, a keyboard's name holds for the keys that follow it in the line. */

import { findName } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import type { KeyAction } from '../../board/performance.ts';
import type { Wiring } from '../../board/wiring.ts';
import { HIGHEST_ORGAN_KEY, KEYBOARDS, type KeyboardName, LOWEST_ORGAN_KEY } from '../../chips/keyboard-circuit.ts';
import type { ScenarioLine } from './line.ts';
import { keyName, readKey } from './values.ts';

export function readKeys(words: readonly string[], down: boolean, wiring: Wiring, line: ScenarioLine): KeyAction[] {
  const actions: KeyAction[] = [];
  let where: Pick<KeyAction, 'keyboard'> = {};
  for (const [index, word] of words.entries()) {
    const keyboard = keyboardNamed(word);
    if (keyboard === undefined) {
      actions.push({ kind: 'key', key: wiring.card ? readOrganKey(word, line) : readKey(word, line), down, ...where });
      continue;
    }
    if (!wiring.card) line.refuse(`${wiring.name} has only one keyboard; leave out ${quote(word)}`);
    if (index === words.length - 1 || keyboardNamed(words[index + 1])) {
      line.refuse(`keys must follow ${quote(word)}, as in: ${down ? 'down' : 'up'} ${keyboard} C3 E3`);
    }
    where = { keyboard };
  }
  return actions;
}

function keyboardNamed(word: string): KeyboardName | undefined {
  return findName(word, KEYBOARDS) as KeyboardName | undefined;
}

function readOrganKey(word: string, line: ScenarioLine): number {
  if (/^\p{L}{3,}$/u.test(word)) line.refuse(`there is no keyboard ${quote(word)}; choose ${alternatives(KEYBOARDS)}`);
  const key = readKey(word, line);
  if (key >= LOWEST_ORGAN_KEY && key <= HIGHEST_ORGAN_KEY) return key;
  const names = `${keyName(LOWEST_ORGAN_KEY)} to ${keyName(HIGHEST_ORGAN_KEY)}`;
  return line.refuse(
    `key ${quote(word)} is outside the organ's ${names} (${LOWEST_ORGAN_KEY} to ${HIGHEST_ORGAN_KEY})`,
  );
}
