import { concatBytes } from '@noble/hashes/utils';
import type { Machine } from '../../board/machine.ts';
import { SAMPLE_RATE } from '../../chips/clock.ts';
import { wavHeader } from '../../formats/wav/writer.ts';

/** Holds a machine's sound in memory, from now until `stop`. */
export class SoundRecorder {
  readonly stop: () => void;
  private buffer = new Int16Array(SAMPLE_RATE);
  private length = 0;

  constructor(machine: Machine) {
    this.stop = machine.listenToSamples((heard) => {
      if (this.length + heard.length > this.buffer.length) {
        const full = this.buffer;
        this.buffer = new Int16Array(2 * full.length);
        this.buffer.set(full);
      }
      this.buffer.set(heard, this.length);
      this.length += heard.length;
    });
  }

  samples(): Int16Array {
    return this.buffer.slice(0, this.length);
  }

  wav(sampleCount = this.length): Uint8Array<ArrayBuffer> {
    const sound = new Uint8Array(this.buffer.buffer, 0, sampleCount * this.buffer.BYTES_PER_ELEMENT);
    return concatBytes(wavHeader(sampleCount), sound) as Uint8Array<ArrayBuffer>;
  }
}
