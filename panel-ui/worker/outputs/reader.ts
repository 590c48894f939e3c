import type { Machine } from '../../../emulator/board/machine.ts';
import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import type { Rewindable } from '../../../emulator/debug/history/history.ts';
import { DARK, type LcdView, type Outputs } from '../../draw/scene.ts';
import type { ChannelMonitor, Panel } from '../../instruments/common/panel.ts';
import { StepLog } from './step-log.ts';
import { ViewSampler } from './view-sampler.ts';

/** An HD44780's cursor is dark for this long, and then clear for as long. */
const BLINK_TIME = 409.6 * T_STATES_PER_MS;

/** Reads from a machine all that its panel shows. Make it before the machine runs. */
export class OutputReader {
  /** The parts of it that must go back in time with the machine. */
  readonly observers: readonly Rewindable[];
  private readonly hasLcd: boolean;
  private readonly sampler: ViewSampler | undefined;
  private readonly channels: ChannelMonitor | undefined;

  constructor(
    private readonly machine: Machine,
    panel: Panel,
  ) {
    this.channels = panel.monitorChannels?.(machine);
    this.hasLcd = panel.layouts[0].parts.some(({ kind }) => kind === 'lcd');
    const stepLog = panel.logs && new StepLog(machine, panel.logs);
    this.sampler = panel.watches && new ViewSampler(machine, panel.watches, stepLog);
    this.observers = [this.channels, this.sampler, stepLog].filter((observer) => observer !== undefined);
  }

  read(): Outputs {
    const { machine } = this;
    return {
      ...DARK,
      leds: machine.litLeds(),
      digits: [...machine.digits()],
      lcd: this.lcd(),
      viewState: this.sampler?.sample(),
      ...this.channels?.outputs(),
    };
  }

  private lcd(): LcdView | undefined {
    if (!this.hasLcd) return undefined;
    const { board, now } = this.machine;
    const picture = board.chips.lcd.picture();
    return { ...picture, isBlinkDark: picture.cursor?.blinks === true && Math.floor(now / BLINK_TIME) % 2 === 1 };
  }
}
