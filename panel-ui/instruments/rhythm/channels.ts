import type { Machine } from '../../../emulator/board/machine.ts';
import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import type { Colour } from '../common/live-view.ts';
import type { ChannelMonitor, ChannelOutputs, ChannelStatus } from '../common/panel.ts';

const CHANNELS = 8;
const COUNTER_WRAP = 256;
const GLOW_TIME = 220 * T_STATES_PER_MS;
const FLASH_TIME = 350 * T_STATES_PER_MS;

/** A sound of the rhythm tone generator, and the pad that glows when it is heard. */
export interface DrumSound {
  readonly name: string;
  readonly colour: Colour;
  readonly control: string;
}

interface Channel {
  /** The sound last keyed on, until its counter runs out. */
  readonly sounding?: DrumSound;
  readonly theft?: { readonly from: DrumSound; readonly t: number };
}

interface Memories {
  readonly channels: Channel[];
  readonly struckAt: Map<DrumSound, number>;
}

/** Watches the channel assignment memory of JPH0646355B2 Fig. 5(B). It changes nothing in the machine. */
export class DrumChannels implements ChannelMonitor<Memories> {
  private channels: Channel[] = Array(CHANNELS).fill({});
  private struckAt = new Map<DrumSound, number>();
  private readonly counters: Uint8Array;

  constructor(
    private readonly machine: Machine,
    private readonly sounds: readonly DrumSound[],
  ) {
    const first = machine.addressOf('TCTR');
    this.counters = machine.board.memory.subarray(first, first + CHANNELS);
    // By the key-on, the firmware has reloaded the counter. But no box both runs a counter out and reloads it, so a
    // look between boxes finds every one that has ended, at far less cost than watching the bus.
    machine.board.probes.attach({
      addresses: machine.roms.steps.map(({ address }) => address),
      reach: (): void => this.forgetEndedSounds(),
      event: (event): void => this.notice(event),
    });
  }

  save(): Memories {
    return { channels: [...this.channels], struckAt: new Map(this.struckAt) };
  }

  restore({ channels, struckAt }: Memories): void {
    this.channels = [...channels];
    this.struckAt = new Map(struckAt);
  }

  private forgetEndedSounds(): void {
    const { channels, counters } = this;
    for (let index = 0; index < CHANNELS; index++) {
      if (counters[index] === 0 && channels[index].sounding) channels[index] = { theft: channels[index].theft };
    }
  }

  private notice(event: TraceEvent): void {
    if (event.type !== 'drum') return;
    const { sounding, theft } = this.channels[event.channel - 1];
    // A poke or a patched ROM can key on a code that is no sound.
    const sound: DrumSound | undefined = this.sounds[event.instrument - 1];
    const isStolen = sounding !== undefined && sounding !== sound;
    this.channels[event.channel - 1] = { sounding: sound, theft: isStolen ? { from: sounding, t: event.t } : theft };
    if (sound) this.struckAt.set(sound, event.t);
  }

  /** From 1 at `t` to 0, in emulated time: it slows and stops with the machine. */
  private fading(t: number, duration: number): number {
    return Math.max(0, 1 - (this.machine.now - t) / duration);
  }

  outputs(): ChannelOutputs {
    const [codes, counters, rolls, volumes] = ['ICODE', 'TCTR', 'RLFLG', 'VLM'].map((symbol) =>
      this.machine.peek(symbol, CHANNELS),
    );
    const fullScales = this.machine.peek('TRUNCATE_VALUES', this.sounds.length);
    const countsUp = this.machine.settings.truncate === 'count-up';
    const channels = this.channels.map(({ theft }, index): ChannelStatus => {
      const sound: DrumSound | undefined = this.sounds[codes[index] - 1];
      const counter = counters[index];
      const left = countsUp ? (COUNTER_WRAP - counter) % COUNTER_WRAP : counter;
      const flash = theft ? this.fading(theft.t, FLASH_TIME) : 0;
      return {
        sound: sound?.name ?? '',
        colour: sound?.colour ?? 'grey',
        counter,
        remaining: sound && left > 0 ? Math.min(1, left / fullScales[codes[index] - 1]) : 0,
        volume: volumes[index],
        rolling: rolls[index] !== 0,
        stolen: theft && flash > 0 ? { from: theft.from.name, flash } : null,
      };
    });
    const glows = [...this.struckAt].map(([{ control }, t]) => [control, this.fading(t, GLOW_TIME)]);
    return { channels, glows: Object.fromEntries(glows) };
  }
}
