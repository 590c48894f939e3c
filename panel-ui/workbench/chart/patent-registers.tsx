import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import type { PlacedRegister } from '../../../emulator/flowchart/registers.ts';
import type { ChartState } from '../../worker/inspectors/chart.ts';
import type { ViewProps } from '../context.ts';

/** Longer registers are tables, which have views of their own. */
const MOST_COLUMNS = 8;

/** A register of up to two bytes is one number, low byte first. */
const WORD_BYTES = 2;

/** What fits in one cell of the list, name and value together. */
const CELL_CHARACTERS = 11;

/** The state before this one. It stays for as long as the machine stands at the same moment. */
function useEarlier(state: ChartState): ChartState {
  const seen = useRef({ earlier: state, latest: state }).current;
  if (state.t !== seen.latest.t) seen.earlier = seen.latest;
  seen.latest = state;
  return seen.earlier;
}

/** The charts' registers in RAM, as the firmware has them, with the last changes marked. */
export function PatentRegisters({ workbench, state }: ViewProps & { readonly state: ChartState }): JSX.Element {
  const earlier = useEarlier(state);
  const inRam = workbench.symbols.variables.filter(
    ({ name, address }) => name in state.registers && address >= MEMORY_MAP.ROM.size,
  );
  const rows = inRam.filter(({ length }) => length > WORD_BYTES && length <= MOST_COLUMNS);
  const tables = inRam.filter(({ length }) => length > MOST_COLUMNS);
  const columns = Array.from({ length: Math.max(0, ...rows.map(({ length }) => length)) }, (_, index) => index);

  const nameOf = ({ name, about, address }: PlacedRegister, isMarked = false): JSX.Element => (
    <button
      type="button"
      class={isMarked ? 'name changed' : 'name'}
      title={`${name}: ${about}`}
      onClick={(): void => workbench.showMemory(address)}
    >
      {name}
    </button>
  );
  const hasChanged = (name: string, index: number): boolean =>
    state.registers[name][index] !== earlier.registers[name][index];
  const numberOf = ({ name }: PlacedRegister, read: (bytes: readonly number[]) => number): JSX.Element => {
    const [now, before] = [state, earlier].map(({ registers }) => read(registers[name]));
    return (
      <span class={now === before ? 'value' : 'value changed'} title={now === before ? undefined : `It was ${before}`}>
        {now}
      </span>
    );
  };
  const widthOf = ({ name, length }: PlacedRegister): string | undefined =>
    name.length + `${256 ** length - 1}`.length > CELL_CHARACTERS ? 'wide' : undefined;

  return (
    <section class="patent-registers mono" aria-label="The patent's registers">
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((index) => (
                <th key={index} scope="col">
                  {index + rows[0].from}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((register) => (
              <tr key={register.name} data-register={register.name}>
                <th scope="row">{nameOf(register)}</th>
                {columns.map((index) => (
                  <td key={index}>{numberOf(register, (bytes) => bytes[index])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <ul>
        {inRam
          .filter(({ length }) => length <= WORD_BYTES)
          .map((register) => (
            <li key={register.name} class={widthOf(register)} data-register={register.name}>
              {nameOf(register)}
              {numberOf(register, ([low, high = 0]) => low + 256 * high)}
            </li>
          ))}
        {tables.map((register) => (
          <li key={register.name} data-register={register.name}>
            {nameOf(
              register,
              state.registers[register.name].some((_, index) => hasChanged(register.name, index)),
            )}
            <span class="value dim">…</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
