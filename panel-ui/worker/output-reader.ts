import { T_STATES_PER_MS } from '../../emulator/board/clock.ts';
import type { Machine } from '../../emulator/board/machine.ts';
import type { Companion } from '../../emulator/debug/history.ts';
import type { Panel } from '../../firmware/common/panel-layout.ts';
import { DARK, type LcdView, type Outputs } from '../draw/scene.ts';
import { DrumChannels } from './drum-channels.ts';
import { Logbook } from './logbook.ts';
import { Lookout } from './lookout.ts';

/** An HD44780's cursor is dark for this long, and then clear for as long. */
const BLINK_TIME = 409.6 * T_STATES_PER_MS;

/** Reads from a machine all that its panel shows. Make it before the machine runs. */
export class OutputReader {
  /** The parts of it that must go back in time with the machine. */
  readonly companions: readonly Companion[];
  private readonly hasLcd: boolean;
  private readonly lookout: Lookout | undefined;
  private readonly drums: DrumChannels | undefined;

  constructor(
    private readonly machine: Machine,
    panel: Panel,
  ) {
    this.drums = panel.drums && new DrumChannels(machine, panel.drums);
    this.hasLcd = panel.layouts[0].parts.some(({ kind }) => kind === 'lcd');
    const logbook = panel.logs && new Logbook(machine, panel.logs);
    this.lookout = panel.watches && new Lookout(machine, panel.watches, logbook);
    this.companions = [this.drums, this.lookout, logbook].filter((companion) => companion !== undefined);
  }

  read(): Outputs {
    const { machine } = this;
    return {
      ...DARK,
      leds: machine.litLeds(),
      digits: [...machine.digits()],
      lcd: this.lcd(),
      sight: this.lookout?.sight(),
      ...this.drums?.outputs(),
    };
  }

  private lcd(): LcdView | undefined {
    if (!this.hasLcd) return undefined;
    const { board, now } = this.machine;
    const picture = board.chips.lcd.picture();
    return { ...picture, isBlinkDark: picture.cursor?.blinks === true && Math.floor(now / BLINK_TIME) % 2 === 1 };
  }
}
