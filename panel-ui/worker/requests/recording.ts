/** Recording, and the three kinds of file that a take becomes. The sound is made again from the take's actions. */

import { hex } from '../../../emulator/base/hex.ts';
import { harmless } from '../../../emulator/base/wording.ts';
import type { Machine } from '../../../emulator/board/machine.ts';
import type { TimedAction } from '../../../emulator/board/performance.ts';
import { FRAME_T_STATES, toSeconds } from '../../../emulator/chips/clock.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import { formatScenario } from '../../../emulator/formats/scenario/writer.ts';
import { boot } from '../../../emulator/runtime/boot.ts';
import { NoteRecorder } from '../../../emulator/runtime/recorders/note.ts';
import type { Take } from '../../../emulator/runtime/recorders/performance.ts';
import { SoundRecorder } from '../../../emulator/runtime/recorders/sound.ts';
import { generalMidi } from '../../../roms/general-midi.ts';
import type { Controller } from '../controller.ts';
import { runInSlices } from '../tasks.ts';

function takeOf({ recorder }: Controller): Take {
  if (recorder.take === undefined) throw new Error('Nothing has been recorded yet.');
  return recorder.take;
}

/** Plays the take again, with a recorder attached. */
function* replay<Recorder>(controller: Controller, attach: (machine: Machine) => Recorder): Task<Recorder> {
  const take = takeOf(controller);
  const machine = boot(take);
  const recorder = attach(machine);
  yield* runInSlices(machine, take.performance.end);
  return recorder;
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
    const { performance, instrument, firmware, rom, patch } = takeOf(controller);
    const { wiring } = instrument;
    const needs = [firmware && 'edited firmware', rom?.name, ...(patch?.files ?? [])].filter(
      (need) => need !== undefined,
    );
    const notes = [`For: tokkyo run ${wiring.name}`, ...needs.map((need) => `It was played with ${harmless(need)}.`)];
    const scenario = formatScenario({ ...performance, actions: performance.actions.flatMap(spelledOut) }, wiring);
    return notes.map((note) => `# ${note}\n`).join('') + scenario;
  },

  *'take-as-wav'(controller: Controller): Task<Blob> {
    const sound = yield* replay(controller, (machine) => new SoundRecorder(machine));
    return new Blob([sound.wav(Math.floor(takeOf(controller).performance.end / FRAME_T_STATES))]);
  },

  *'take-as-midi'(controller: Controller): Task<Blob> {
    const notes = yield* replay(controller, (machine) => new NoteRecorder(machine, generalMidi()));
    if (notes.isEmpty) throw new Error('The recording has no notes.');
    return new Blob([new Uint8Array(notes.finish())]);
  },
};
