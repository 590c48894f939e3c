import type { JSX } from 'preact';
import type { FrameView } from '../../../emulator/debug/inspect/frames.ts';
import { CPU_NAMES } from '../../../emulator/debug/symbols/cpu-names.ts';
import type { ViewProps } from '../context.ts';
import { describePlace } from '../places.ts';
import { useInspection } from '../use-inspection.ts';
import { HexField } from './hex-field.tsx';
import { PinsLine } from './pins-line.tsx';
import { useBaseline } from './use-baseline.ts';
import './state.css';
import './registers.css';

const REGISTERS = 'af bc de hl af_ bc_ de_ hl_ ix iy sp pc i r wz im'.split(' ');

/** Each one-bit register: its letter in the Z80 manual, and its name in full. */
const FLAGS: Readonly<Record<string, readonly [string, string]>> = {
  sf: ['S', 'Sign'],
  zf: ['Z', 'Zero'],
  yf: ['5', 'Copy of bit 5'],
  hf: ['H', 'Half carry'],
  xf: ['3', 'Copy of bit 3'],
  pf: ['P/V', 'Parity or overflow'],
  nf: ['N', 'Subtract'],
  cf: ['C', 'Carry'],
  iff1: ['IFF1', 'Interrupts enabled'],
  iff2: ['IFF2', 'Interrupts enabled before an NMI'],
};

export function RegistersView({ workbench }: ViewProps): JSX.Element | null {
  const cpu = useInspection(workbench, 'cpu', undefined, { everyMs: 250 });
  const baseline = useBaseline(cpu, workbench.status);
  if (cpu === undefined) return null;

  const { isRunning, isRealTime } = workbench.status;
  const isChanged = (name: string): boolean =>
    !isRealTime && baseline !== undefined && baseline.values[name] !== cpu.values[name];
  const edit = async (name: string, value: number): Promise<void> => {
    try {
      // A flag is set by writing all of F, which an instruction under way may yet change.
      if (cpu.t > cpu.now) await workbench.command({ type: 'step' });
      await workbench.command({ type: 'edit', actions: await workbench.ask('registerEdits', { name, value }) });
    } catch (error) {
      workbench.say((error as Error).message);
    }
  };

  return (
    <div class={`cpu${isRealTime ? ' blurred' : ''}`}>
      <div class="cpu-registers">
        {REGISTERS.map((name) => {
          const label = name.toUpperCase().replace('_', '′');
          return (
            <span key={name}>
              <span class="dim" aria-hidden="true">
                {label}
              </span>
              <HexField
                label={label}
                value={cpu.values[name]}
                max={CPU_NAMES[name].max}
                isChanged={isChanged(name)}
                isReadOnly={isRunning}
                onEdit={(value): void => void edit(name, value)}
                onRefuse={workbench.say}
              />
            </span>
          );
        })}
      </div>
      <fieldset class="cpu-flags" aria-label="Flags" disabled={isRunning}>
        {Object.entries(FLAGS).map(([name, [letter, meaning]]) => (
          <button
            key={name}
            type="button"
            class={isChanged(name) ? 'flipped' : undefined}
            title={`${meaning}: ${cpu.values[name]}`}
            aria-label={`${letter}: ${meaning}`}
            aria-pressed={cpu.values[name] === 1}
            onClick={(): void => void edit(name, 1 - cpu.values[name])}
          >
            {letter}
          </button>
        ))}
      </fieldset>
      <PinsLine pins={cpu.pins} />
      <CallStack workbench={workbench} frames={cpu.frames} />
    </div>
  );
}

/** Innermost first. A frame with no source leads to its bytes. */
function CallStack({ workbench, frames }: ViewProps & { readonly frames: readonly FrameView[] }): JSX.Element {
  return (
    <section class="call-stack" aria-label="Call stack">
      <h3 class="dim">Call stack</h3>
      {workbench.status.isRealTime && <p class="dim">Pause to see it, and to change a register.</p>}
      <ol hidden={workbench.status.isRealTime}>
        {frames.map(({ address, name, source, interrupt }, depth) => (
          <li key={depth}>
            <button
              type="button"
              class="link mono"
              onClick={(): void => (source ? workbench.showSource(source) : workbench.showMemory(address))}
            >
              {name}
            </button>
            <span class="dim" title={source ? describePlace(source) : undefined}>
              {source ? describePlace(source) : 'no source'}
            </span>
            {interrupt && <span class="interrupt">{interrupt} interrupt</span>}
          </li>
        ))}
      </ol>
    </section>
  );
}
