import type { JSX } from 'preact';
import { hex } from '../../../emulator/base/hex.ts';
import { PIN_NAMES, type Pins } from '../../../emulator/debug/signals/pins.ts';

/** Each half of a pin's lamp is one half of the T-state. */
export function PinsLine({ pins }: { readonly pins: Pins }): JSX.Element {
  const { instruction, cycle, cycleNumber, tStateName, address, data, active } = pins;
  return (
    <section class="pins" aria-label="Pins">
      <p>
        <strong>
          M{cycleNumber} {tStateName}
        </strong>{' '}
        {cycle} <span class="dim">in</span> <span class="mono">{instruction}</span>
      </p>
      <p>
        <span class="dim">Address</span> <span class="mono">{hex(address, 4)}</span> <span class="dim">Data</span>{' '}
        {data === null ? 'floating' : <span class="mono">{hex(data, 2)}</span>}
      </p>
      <ul>
        {PIN_NAMES.map((name) => {
          const [first, second] = active[name];
          const state = describeHalves(first, second);
          return (
            <li key={name} data-first={first} data-second={second} title={state} aria-label={`${name} ${state}`}>
              {name}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

function describeHalves(first: boolean, second: boolean): string {
  if (first === second) return first ? 'active (low)' : 'idle (high)';
  return `active (low) in the ${first ? 'first' : 'second'} half`;
}
