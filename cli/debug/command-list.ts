import { suggestion } from '../../emulator/base/suggestion.ts';
import { quote } from '../../emulator/base/wording.ts';
import { DebugError } from '../../emulator/debug/debug-error.ts';
import { splitFirst } from './arguments.ts';
import type { CommandGroup, CommandReply, DebugCommand } from './command.ts';
import { BACKWARD } from './commands/backward.ts';
import { CHANGING, TIMED_INPUT } from './commands/changing.ts';
import { CODE } from './commands/code.ts';
import { DATA } from './commands/data.ts';
import { FORWARD } from './commands/forward.ts';
import { HARDWARE } from './commands/hardware.ts';
import { STOPPING } from './commands/stopping.ts';
import { TOPICS } from './help-topics.ts';
import { columns, indent, wrap } from './layout.ts';

const SESSION: CommandGroup = {
  title: 'The session',
  commands: [
    {
      name: 'help',
      aliases: ['h', '?'],
      takes: '[COMMAND]',
      summary: 'list the commands, or explain one',
      details: `It also explains these topics: ${Object.keys(TOPICS).join(', ')}.`,
      examples: ['help break', 'help expressions'],
      completes: 'commands',
      answer(_, text): CommandReply {
        const lines = helpOn(text.toLowerCase());
        return { lines, fields: { help: lines.join('\n') } };
      },
    },
    {
      name: 'quit',
      aliases: ['q', 'exit'],
      summary: 'leave the debugger',
      answer(session): CommandReply {
        session.hasQuit = true;
        return { lines: [], fields: {} };
      },
    },
  ],
};

const GROUPS = [FORWARD, BACKWARD, STOPPING, CODE, DATA, HARDWARE, CHANGING, SESSION];
export const COMMANDS: readonly DebugCommand[] = GROUPS.flatMap(({ commands }) => commands);

/** After gdb's `info`, these ask for the list and do not add to it. */
const LISTS_BREAKPOINTS = /^(b|break|watch|watchpoints)$/;

export function findCommand(typed: string): DebugCommand | undefined {
  const word = typed.toLowerCase();
  return COMMANDS.find(({ name, aliases = [] }) => name === word || aliases.includes(word));
}

/** A line's command, and the text after its name. */
export function readCommand(line: string): { command: DebugCommand; text: string } {
  if (/^\+? ?\.?\d/.test(line)) return { command: TIMED_INPUT, text: line };
  const [word, text] = splitFirst(line);
  if (!/^i(nfo)?$/i.test(word)) return { command: findCommand(word) ?? refuse(word), text };
  const subject = text.toLowerCase();
  const command = findCommand(LISTS_BREAKPOINTS.test(subject) ? 'breakpoints' : subject);
  if (command !== undefined && !('move' in command)) return { command, text: '' };
  throw new DebugError('info is followed by what to show, as in: info registers, or info breakpoints');
}

function helpOn(subject: string): string[] {
  if (subject === '') return describeCommands(GROUPS);
  if (Object.hasOwn(TOPICS, subject)) return TOPICS[subject];
  return describeCommand(findCommand(subject) ?? refuse(subject, Object.keys(TOPICS)));
}

function refuse(typed: string, topics: readonly string[] = []): never {
  const names = [...COMMANDS.map(({ name }) => name), ...topics];
  const advice = suggestion(typed, names) || '; help lists them';
  throw new DebugError(`there is no command ${quote(typed)}${advice}`);
}

function describeCommands(groups: readonly CommandGroup[]): string[] {
  const rows = groups.flatMap(({ title, commands }) => [
    [title],
    ...commands.map(({ name, aliases = [], summary }) => [`  ${name}`, aliases[0] ?? '', summary]),
  ]);
  const topics = Object.keys(TOPICS).map((topic) => `help ${topic}`);
  return [...columns(rows), '', ...wrap(`For more: help COMMAND, ${topics.join(', ')}.`)];
}

function describeCommand({ name, aliases, takes, summary, details, examples }: DebugCommand): string[] {
  return [
    takes === undefined ? name : `${name} ${takes}`,
    ...indent(wrap(`${summary[0].toUpperCase()}${summary.slice(1)}. ${details ?? ''}`.trim())),
    ...(aliases ? [`Also: ${aliases.join(', ')}`] : []),
    ...(examples ? ['Examples:', ...indent(examples)] : []),
  ];
}
