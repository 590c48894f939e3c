/** Recording, and the three kinds of file that a take becomes. The sound is made again from the take's actions. */

import { hex } from '../../../emulator/base/hex.ts';
import { harmless } from '../../../emulator/base/wording.ts';
import { Machine } from '../../../emulator/board/machine.ts';
import type { TimedAction } from '../../../emulator/board/performance.ts';
import { FRAME_T_STATES, T_STATES_PER_MS, toSeconds } from '../../../emulator/chips/clock.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import { formatScenario } from '../../../emulator/formats/scenario/writer.ts';
import { wavHeader } from '../../../emulator/formats/wav/writer.ts';
import { NoteRecorder } from '../../../emulator/runtime/recorders/note.ts';
import type { Take } from '../../../emulator/runtime/recorders/performance.ts';
import { generalMidi } from '../../../roms/general-midi.ts';
import type { Controller } from '../controller.ts';

/** About a millisecond's work. */
const SLICE = 30 * T_STATES_PER_MS;

function takeOf({ recorder }: Controller): Take {
  if (recorder.take === undefined) throw new Error('Nothing has been recorded yet.');
  return recorder.take;
}

function* replay(controller: Controller, listen: (machine: Machine) => void): Task<void> {
  const { performance, roms } = takeOf(controller);
  const machine = new Machine(controller.host.original.instrument.wiring, roms, performance.settings);
  machine.schedule(performance.actions);
  listen(machine);
  for (; machine.now < performance.end; yield) machine.runUntil(Math.min(performance.end, machine.now + SLICE));
}

/** RAM is zero at power-on, so a block's last zeros go unsaid. The workbench pokes by address. */
function spelledOut(action: TimedAction): TimedAction[] {
  if (action.kind !== 'poke') return [action];
  const bytes = action.t > 0 ? action.bytes : action.bytes.slice(0, action.bytes.findLastIndex(Boolean) + 1);
  return bytes.length === 0 ? [] : [{ ...action, bytes, symbol: action.symbol || `0x${hex(action.address, 4)}` }];
}

export const recordingRequests = {
  record: ({ recorder }: Controller): void => recorder.start(),
  'stop-recording': ({ recorder }: Controller): void => recorder.stop(),
  'take-seconds': ({ recorder: { take } }: Controller): number | undefined => take && toSeconds(take.performance.end),

  'take-as-scenario'(controller: Controller): string {
    const { performance, needs } = takeOf(controller);
    const { wiring } = controller.host.original.instrument;
    const notes = [`For: tokkyo run ${wiring.name}`, ...needs.map((need) => `It was played with ${harmless(need)}.`)];
    const scenario = formatScenario({ ...performance, actions: performance.actions.flatMap(spelledOut) }, wiring);
    return notes.map((note) => `# ${note}\n`).join('') + scenario;
  },

  *'take-as-wav'(controller: Controller): Task<Blob> {
    const samples = new Int16Array(Math.floor(takeOf(controller).performance.end / FRAME_T_STATES));
    let length = 0;
    yield* replay(controller, (machine) =>
      machine.hear((heard) => {
        const kept = heard.subarray(0, samples.length - length);
        samples.set(kept, length);
        length += kept.length;
      }),
    );
    return new Blob([new Uint8Array(wavHeader(samples.length)), samples]);
  },

  *'take-as-midi'(controller: Controller): Task<Blob> {
    const recorders: NoteRecorder[] = [];
    yield* replay(controller, (machine) => recorders.push(new NoteRecorder(machine, generalMidi())));
    if (recorders[0].isEmpty) throw new Error('The recording has no notes.');
    return new Blob([new Uint8Array(recorders[0].finish())]);
  },
};
