import { SAMPLE_RATE } from '../../emulator/chips/clock.ts';
import { gainOf, outputCurve } from '../audio/loudness.ts';
import { type QueueHealth, WORKLET_NAME, type WorkletOptions } from '../audio/sample-queue.ts';
import type { MachineClient } from './machine-client.ts';

/** `waiting` is for a gesture, without which a browser keeps a page silent. */
export type SoundState = 'waiting' | 'on' | 'unavailable';

export interface SoundStatus {
  readonly state: SoundState;
  readonly health?: QueueHealth;
}

export const DEFAULT_VOLUME = 0.65;

/** A mouse or key counts as a gesture when it goes down, a finger when it lifts. */
const GESTURES = ['pointerdown', 'pointerup', 'keydown', 'click', 'drop'];
const LONGEST_WAIT_FOR_SOUND_MS = 600;
const VOLUME_GLIDE_SECONDS = 0.01;

function createContext(): AudioContext {
  try {
    return new AudioContext({ latencyHint: 'interactive', sampleRate: SAMPLE_RATE });
  } catch {
    // The browser refuses the machine's rate, so the worklet converts.
    return new AudioContext({ latencyHint: 'interactive' });
  }
}

/** The audio graph: worklet, volume, limiter. It tells the worker which clock to follow. */
export class Speaker {
  private context: AudioContext | undefined;
  private gain: GainNode | undefined;
  private health: QueueHealth | undefined;
  private volume = DEFAULT_VOLUME;
  private hasWaited = false;
  private isBroken = false;

  constructor(
    private readonly machine: MachineClient,
    private readonly onChange: (status: SoundStatus) => void,
  ) {
    for (const type of GESTURES) addEventListener(type, () => this.wake(), { capture: true });
    this.announce();
    this.connect().catch(() => this.giveUp());
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.gain?.gain.setTargetAtTime(gainOf(volume), this.gain.context.currentTime, VOLUME_GLIDE_SECONDS);
  }

  close(): void {
    this.context?.close().catch(() => this.giveUp());
  }

  get state(): SoundState {
    if (this.isBroken || this.context?.state === 'closed') return 'unavailable';
    return this.gain && this.context?.state === 'running' ? 'on' : 'waiting';
  }

  private async connect(): Promise<void> {
    // Or an iPhone that is switched to silent would mute the page. Only Safari has this.
    if ('audioSession' in navigator) (navigator.audioSession as { type: string }).type = 'playback';
    const context = createContext();
    this.context = context;
    await context.audioWorklet.addModule('worklet.js');
    const processorOptions: WorkletOptions = { burstSeconds: context.baseLatency };
    const node = new AudioWorkletNode(context, WORKLET_NAME, {
      numberOfInputs: 0,
      outputChannelCount: [1],
      processorOptions,
    });
    node.onprocessorerror = (): void => this.giveUp();
    node.port.onmessage = ({ data }: MessageEvent<QueueHealth>): void => {
      this.health = data;
      this.onChange({ state: this.state, health: data });
    };

    const { port1, port2 } = new MessageChannel();
    node.port.postMessage(port1, [port1]);
    this.machine.connectAudio(port2);

    this.gain = new GainNode(context, { gain: gainOf(this.volume) });
    node
      .connect(this.gain)
      .connect(new WaveShaperNode(context, { curve: outputCurve() }))
      .connect(context.destination);
    context.onstatechange = (): void => this.announce();
    this.announce();
  }

  private wake(): void {
    if (this.state !== 'waiting') return;
    // iOS refuses during a call or an alarm, so the next gesture tries again.
    this.context?.resume().catch(() => this.announce());
    if (this.hasWaited) return;
    // Hold the machine while the device starts, so that the first pad is heard too.
    this.hasWaited = true;
    this.machine.api.setPace('audio');
    setTimeout(() => this.announce(), LONGEST_WAIT_FOR_SOUND_MS);
  }

  private giveUp(): void {
    this.isBroken = true;
    this.announce();
  }

  private announce(): void {
    this.machine.api.setPace(this.state === 'on' ? 'audio' : 'wall');
    this.onChange({ state: this.state, health: this.health });
  }
}
