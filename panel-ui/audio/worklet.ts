/** The audio thread: it plays the machine's samples and requests more, straight from the worker. */
import { type SampleBlock, SampleQueue, WORKLET_NAME, type WorkletOptions } from './sample-queue.ts';

// The worklet's globals. Their published types cannot be loaded beside the DOM's.
declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: unknown): void;

/** About a quarter of a second. */
const QUANTA_PER_REPORT = 96;

class Output extends AudioWorkletProcessor {
  private readonly queue: SampleQueue;
  private machine: MessagePort | undefined;
  private quanta = 0;

  constructor({ processorOptions }: { processorOptions: WorkletOptions }) {
    super();
    this.queue = new SampleQueue(sampleRate, processorOptions.burstSeconds);
    this.port.onmessage = ({ data: machine }: MessageEvent<MessagePort>): void => {
      this.machine = machine;
      machine.onmessage = ({ data }: MessageEvent<SampleBlock>): void => this.queue.receive(data);
    };
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    if (this.machine === undefined) return true;
    this.queue.play(outputs[0][0]);
    const count = this.queue.request();
    if (count > 0) this.machine.postMessage(count);
    if (this.quanta++ % QUANTA_PER_REPORT === 0) this.port.postMessage(this.queue.health);
    return true;
  }
}

registerProcessor(WORKLET_NAME, Output);
