import type { Machine } from '../emulator/board/machine.ts';
import { SAMPLE_RATE } from '../emulator/chips/clock.ts';
import { wavHeader } from '../emulator/formats/wav/writer.ts';
import type * as Api from './tokkyo.d.ts';

export function record(machine: Machine): Api.Recording {
  let buffer = new Int16Array(SAMPLE_RATE);
  let length = 0;
  const stop = machine.hear((heard) => {
    if (length + heard.length > buffer.length) {
      const full = buffer;
      buffer = new Int16Array(2 * full.length);
      buffer.set(full);
    }
    buffer.set(heard, length);
    length += heard.length;
  });

  return {
    sampleRate: SAMPLE_RATE,
    samples: (): Int16Array => buffer.slice(0, length),
    wav(): Uint8Array {
      const header = wavHeader(length);
      const sound = new Uint8Array(buffer.buffer, 0, length * buffer.BYTES_PER_ELEMENT);
      const file = new Uint8Array(header.length + sound.length);
      file.set(header);
      file.set(sound, header.length);
      return file;
    },
    stop,
  };
}
