import type { TestPoints, TraceSink } from '../chips/chip.ts';
import { InterruptController } from '../chips/interrupt-controller.ts';
import { IntervalTimer, ROLL_POWER_ON_MS, TRUNCATE_POWER_ON_MS } from '../chips/interval-timer.ts';
import { KeyboardToneGenerator } from '../chips/keyboard-tone-generator.ts';
import { KnobConverter } from '../chips/knob-converter.ts';
import { LcdController } from '../chips/lcd-controller.ts';
import { LedLatches } from '../chips/led-latches.ts';
import { MidiUart } from '../chips/midi-uart.ts';
import { Mixer } from '../chips/mixer.ts';
import { OptionSwitches, type Settings } from '../chips/option-switches.ts';
import { RhythmToneGenerator } from '../chips/rhythm-tone-generator.ts';
import { KEYBOARD_ROWS, PANEL_ROWS, SwitchMatrix } from '../chips/switch-matrix.ts';
import { TempoTimer } from '../chips/tempo-timer.ts';
import type { Wiring } from './wiring.ts';

/** Every chip around the CPU, and the wires between them. */
export interface ChipSet {
  readonly interrupts: InterruptController;
  readonly tempoTimer: TempoTimer;
  readonly rollTimer: IntervalTimer;
  readonly truncateTimer: IntervalTimer;
  readonly uart: MidiUart;
  readonly switches: SwitchMatrix;
  readonly knobs: KnobConverter;
  readonly options: OptionSwitches;
  readonly keyboard: SwitchMatrix;
  readonly leds: LedLatches;
  readonly lcd: LcdController;
  readonly rhythmTones: RhythmToneGenerator;
  readonly keyboardTones: KeyboardToneGenerator;
  readonly mixer: Mixer;
}

export function fitChips(
  wiring: Wiring,
  settings: Settings,
  waveRom: Uint8Array,
  driveInterruptLine: (active: boolean) => void,
  report: TraceSink,
  testPoints: TestPoints,
): ChipSet {
  const interrupts = new InterruptController(driveInterruptLine, report, testPoints);
  const mixer = new Mixer(testPoints);
  const knobs = new KnobConverter();
  knobs.state.positions.set(wiring.knobs.map((knob) => knob.initial));
  return {
    interrupts,
    tempoTimer: new TempoTimer(interrupts.input('tempo')),
    rollTimer: new IntervalTimer(ROLL_POWER_ON_MS, interrupts.input('roll')),
    truncateTimer: new IntervalTimer(TRUNCATE_POWER_ON_MS, interrupts.input('truncate')),
    uart: new MidiUart(interrupts.input('midi'), report),
    switches: new SwitchMatrix(PANEL_ROWS),
    knobs,
    options: new OptionSwitches(wiring.options, settings),
    keyboard: new SwitchMatrix(KEYBOARD_ROWS),
    leds: new LedLatches(wiring.leds, report),
    lcd: new LcdController(report),
    rhythmTones: new RhythmToneGenerator(waveRom, mixer, report, testPoints),
    keyboardTones: new KeyboardToneGenerator(mixer, report),
    mixer,
  };
}
