/** The words after `down` and `up`. Where there are several keyboards, a keyboard's name holds for the keys that follow it in the line. */

import { keyName } from '../../base/key-names.ts';
import { findName } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import type { KeyAction } from '../../board/performance.ts';
import type { Wiring } from '../../board/wiring.ts';
import { KEYBOARDS, type KeyboardName } from '../../chips/expansion.ts';
import type { ScenarioLine } from './line.ts';
import { readKey } from './values.ts';

export function readKeys(words: readonly string[], down: boolean, wiring: Wiring, line: ScenarioLine): KeyAction[] {
  const actions: KeyAction[] = [];
  let where: Pick<KeyAction, 'keyboard'> = {};
  for (const [index, word] of words.entries()) {
    const keyboard = keyboardNamed(word);
    if (keyboard === undefined) {
      actions.push({ kind: 'key', key: readFittedKey(word, wiring, line), down, ...where });
      continue;
    }
    if (!wiring.expansion) line.refuse(`${wiring.name} has only one keyboard; leave out ${quote(word)}`);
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

function readFittedKey(word: string, { name, expansion }: Wiring, line: ScenarioLine): number {
  if (expansion === undefined) return readKey(word, line);
  const [lowest, highest] = expansion.keyRange;
  if (/^\p{L}{3,}$/u.test(word)) line.refuse(`there is no keyboard ${quote(word)}; choose ${alternatives(KEYBOARDS)}`);
  const key = readKey(word, line);
  if (key >= lowest && key <= highest) return key;
  const names = `${keyName(lowest)} to ${keyName(highest)}`;
  return line.refuse(`key ${quote(word)} is outside the ${name}'s ${names} (${lowest} to ${highest})`);
}
