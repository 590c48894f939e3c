import type { CommandGroup, DebugCommand } from './command.ts';
import { TOPICS } from './help-topics.ts';
import { columns, indent, wrap } from './layout.ts';

export function describeCommands(groups: readonly CommandGroup[]): string[] {
  const rows = groups.flatMap(({ title, commands }) => [
    [title],
    ...commands.map(({ name, aliases = [], summary }) => [`  ${name}`, aliases[0] ?? '', summary]),
  ]);
  const topics = Object.keys(TOPICS).map((topic) => `help ${topic}`);
  return [...columns(rows), '', ...wrap(`For more: help COMMAND, ${topics.join(', ')}.`)];
}

export function describeCommand({ name, aliases, takes, summary, details, examples }: DebugCommand): string[] {
  return [
    takes === undefined ? name : `${name} ${takes}`,
    ...indent(wrap(`${summary[0].toUpperCase()}${summary.slice(1)}. ${details ?? ''}`.trim())),
    ...(aliases ? [`Also: ${aliases.join(', ')}`] : []),
    ...(examples ? ['Examples:', ...indent(examples)] : []),
  ];
}
