/** Recording, and the three kinds of file that a take becomes. The sound is made again from the take's actions. */
import { FRAME_T_STATES, T_STATES_PER_MS, toSeconds } from '../../../emulator/board/clock.ts';
import { Machine } from '../../../emulator/board/machine.ts';
import type { TimedAction } from '../../../emulator/board/performance.ts';
import { NoteRecorder } from '../../../emulator/debug/note-recorder.ts';
import type { Task } from '../../../emulator/debug/stop.ts';
import { hex } from '../../../emulator/formats/hex.ts';
import { formatScenario } from '../../../emulator/formats/scenario-writer.ts';
import { wavHeader } from '../../../emulator/formats/wav.ts';
import { harmless } from '../../../emulator/formats/wording.ts';
import { generalMidi } from '../../../roms/general-midi.ts';
import type { Operator } from '../operator.ts';
import type { Take } from '../recorder.ts';

/** About a millisecond's work. */
const SLICE = 30 * T_STATES_PER_MS;

function takeOf({ recorder }: Operator): Take {
  if (recorder.take === undefined) throw new Error('Nothing has been recorded yet.');
  return recorder.take;
}

function* replay(operator: Operator, listen: (machine: Machine) => void): Task<void> {
  const { performance, roms } = takeOf(operator);
  const machine = new Machine(operator.stage.original.instrument.wiring, roms, performance.settings);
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

export const recordingErrands = {
  record: ({ recorder }: Operator): void => recorder.start(),
  'stop-recording': ({ recorder }: Operator): void => recorder.stop(),
  'take-seconds': ({ recorder: { take } }: Operator): number | undefined => take && toSeconds(take.performance.end),

  'take-as-scenario'(operator: Operator): string {
    const { performance, needs } = takeOf(operator);
    const { wiring } = operator.stage.original.instrument;
    const notes = [`For: tokkyo run ${wiring.name}`, ...needs.map((need) => `It was played with ${harmless(need)}.`)];
    const scenario = formatScenario({ ...performance, actions: performance.actions.flatMap(spelledOut) }, wiring);
    return notes.map((note) => `# ${note}\n`).join('') + scenario;
  },

  *'take-as-wav'(operator: Operator): Task<Blob> {
    const samples = new Int16Array(Math.floor(takeOf(operator).performance.end / FRAME_T_STATES));
    let length = 0;
    yield* replay(operator, (machine) =>
      machine.hear((heard) => {
        const kept = heard.subarray(0, samples.length - length);
        samples.set(kept, length);
        length += kept.length;
      }),
    );
    return new Blob([new Uint8Array(wavHeader(samples.length)), samples]);
  },

  *'take-as-midi'(operator: Operator): Task<Blob> {
    const recorders: NoteRecorder[] = [];
    yield* replay(operator, (machine) => recorders.push(new NoteRecorder(machine, generalMidi())));
    if (recorders[0].isEmpty) throw new Error('The recording has no notes.');
    return new Blob([new Uint8Array(recorders[0].finish())]);
  },
};
