/** What is shown after each move. */

import { hex, hexBytes } from '../../emulator/base/hex.ts';
import { disassembly } from '../../emulator/debug/inspect/disassembly.ts';
import { PIN_NAMES, pinsAt } from '../../emulator/debug/signals/pins.ts';
import type { Box } from '../../emulator/flowchart/chart.ts';
import type { CommandReply } from './command.ts';
import { describeTime, describeValue, indent } from './layout.ts';
import type { TerminalSession } from './session.ts';
import { describeLine, sourceTextAt } from './source.ts';

export interface BoxName extends Pick<Box, 'step' | 'kind' | 'caption'> {
  readonly figure: string;
}

export function nameBox({ core }: TerminalSession, step: string): BoxName {
  const { figure, box } = core.lockstep.interpreter.find(step);
  return { figure, step, kind: box.kind, caption: box.caption };
}

/** After a mismatch the CPU may pass a label whose box these options leave out of the chart. */
export function presentStep({ core }: TerminalSession): string | undefined {
  const { figures, currentStep } = core.lockstep;
  return figures.some(({ boxes }) => boxes.some(({ step }) => step === currentStep)) ? currentStep : undefined;
}

export function describeBox({ figure, step, caption }: BoxName): string {
  return `Fig. ${figure}, box ${step}: ${caption}`;
}

export function describeDisplays({ displays, machine }: TerminalSession): CommandReply {
  const values = [...displays].map(([text, expression]): [string, number] => [text, expression(machine)]);
  return {
    lines: values.map(([text, value]) => `${text} = ${describeValue(value)}`),
    fields: { displays: Object.fromEntries(values) },
  };
}

export function describePins({ core }: TerminalSession): CommandReply {
  const pins = pinsAt(core);
  const { cycleNumber, cycle, tStateName, address, data, instruction } = pins;
  const active = PIN_NAMES.flatMap((name) => {
    const [first, second] = pins.active[name];
    if (first === second) return first ? [name] : [];
    return [`${name}${second ? '↓' : '↑'}`];
  });
  const bus = `address ${hex(address, 4)}  data ${data === null ? '--' : hex(data, 2)}`;
  const line = `M${cycleNumber} ${cycle} ${tStateName} of ${instruction}  ${bus}  low: ${active.join(' ') || 'none'}`;
  return { lines: [line], fields: { pins } };
}

export function describePosition(session: TerminalSession): CommandReply {
  const { core, machine, pc } = session;
  const { mismatch } = core.lockstep;
  const step = presentStep(session);
  const box = step === undefined ? null : nameBox(session, step);
  const place = core.symbols.describe(pc);
  const source = sourceTextAt(session, pc);
  const [{ bytes, text }] = disassembly(core, pc, 1);
  const extras = [
    ...(core.t > machine.now ? [describePins(session)] : []),
    ...(session.displays.size > 0 ? [describeDisplays(session)] : []),
  ];

  const inChart = box === null ? '' : `  ${describeBox(box)}${mismatch === null ? '' : ' (after a mismatch)'}`;
  const details = [
    ...(source === null ? [] : [`${describeLine(source)}  ${source.text.trim().replace(/\s+/g, ' ')}`]),
    `${hex(pc, 4)}  ${hexBytes(bytes)}  ${text}${machine.board.cpu.halted ? '  (halted)' : ''}`,
    ...extras.flatMap(({ lines }) => lines),
  ];
  return {
    lines: [`${describeTime(core.t)}  ${place}${inChart}`, ...indent(details)],
    fields: Object.assign({ place, box, source, instruction: { bytes, text } }, ...extras.map(({ fields }) => fields)),
  };
}
