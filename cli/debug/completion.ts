import { basename } from 'node:path';
import { fittedPorts } from '../../emulator/board/address-map.ts';
import { ACCESSES } from '../../emulator/debug/breakpoints.ts';
import { CPU_NAMES } from '../../emulator/debug/symbols/cpu-names.ts';
import { BUILT_IN_NAMES } from '../../emulator/debug/symbols/expression.ts';
import type { Vocabulary } from './command.ts';
import { COMMANDS, findCommand } from './command-list.ts';
import { chipWords } from './commands/hardware.ts';
import { TOPICS } from './help-topics.ts';
import type { TerminalSession } from './session.ts';

/** For node:readline: the names that the last word of a line may become, and that word. */
export function complete(session: TerminalSession, line: string): [names: string[], word: string] {
  const before = line.replace(/[\w.-]*$/, '');
  const typed = line.slice(before.length);
  const names = [...new Set(namesAfter(session, before.trim()))];
  const matching = (word: string): string[] =>
    names.filter((name) => name.toLowerCase().startsWith(word.toLowerCase()));
  // A hyphen is part of a command's or a file's name, but in an expression it is a minus.
  const word = matching(typed).length > 0 ? typed : typed.replace(/.*-/, '');
  return [matching(word).sort(new Intl.Collator('en', { numeric: true }).compare), word];
}

function namesAfter(session: TerminalSession, before: string): readonly string[] {
  if (before === '') return COMMANDS.map(({ name }) => name);
  const [first, ...others] = before.toLowerCase().split(/\s+/);
  const vocabulary = findCommand(first)?.completes ?? [];
  const last = others.at(-1);
  if (vocabulary === 'code' && last === 'box') return namesIn(session, 'boxes');
  if (vocabulary === 'watch' && last === 'port') return fittedPorts(session.machine.wiring).map(({ name }) => name);
  const knob = session.machine.wiring.knobs.find(({ name }) => name.toLowerCase() === last);
  if (vocabulary === 'settable' && knob !== undefined) return knob.positions ?? [];
  return namesIn(session, others.includes('if') ? 'expression' : vocabulary);
}

function namesIn(session: TerminalSession, vocabulary: Vocabulary): readonly string[] {
  const { symbols, sourceMap, machine } = session.core;
  const variables = symbols.variables.map(({ name }) => name);
  switch (vocabulary) {
    case 'commands':
      return [...COMMANDS.map(({ name }) => name), ...Object.keys(TOPICS)];
    case 'expression':
      return [...symbols.names, ...Object.keys(CPU_NAMES), ...BUILT_IN_NAMES];
    case 'code':
      return [
        ...sourceMap.sources.labels,
        ...Object.keys(sourceMap.sources.files).map((path) => basename(path)),
        'box',
      ];
    case 'boxes':
      return machine.roms.steps.map(({ step }) => step);
    case 'watch':
      return [...variables, ...ACCESSES, 'port'];
    case 'chips':
      return chipWords(machine.wiring);
    case 'switches':
      return machine.wiring.switches;
    case 'settable':
      return [...variables, ...Object.keys(CPU_NAMES), ...machine.wiring.knobs.map(({ name }) => name)];
    default:
      return vocabulary;
  }
}
