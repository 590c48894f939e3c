import { InputError } from '../../base/input-error.ts';
import { findName, suggestion } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import type { Wiring } from '../../board/wiring.ts';
import type { Option, Settings } from '../../chips/option-switches.ts';

/** Reads `NAME=VALUE` as one option switch, spelled as the wiring has it. An error names `source` and `place`. */
export function parseSetting(text: string, wiring: Wiring, source: string, place: number | null): Settings {
  const [typedName, ...rest] = text.normalize('NFKC').split('=');
  const option = findOption(typedName.trim(), wiring, source, place);
  const typedValue = rest.join('=').trim();
  const value = findName(typedValue, option.values);
  if (value !== undefined) return { [option.name]: value };

  const fault = typedValue === '' ? `needs a value, as in ${option.name}=VALUE` : `cannot be ${quote(typedValue)}`;
  throw new InputError(source, place, `option ${option.name} ${fault}; choose ${alternatives(option.values)}`);
}

function findOption(typed: string, wiring: Wiring, source: string, place: number | null): Option {
  const names = wiring.options.map(({ name }) => name);
  const name = findName(typed, names);
  if (name !== undefined) return wiring.options[names.indexOf(name)];

  const owner = wiring.options.find(({ values }) => findName(typed, values) !== undefined);
  const listing = names.length > 0 ? `; write NAME=VALUE with ${alternatives(names)}` : '; it has none';
  const hint = owner ? `; did you mean ${owner.name}=${findName(typed, owner.values)}?` : suggestion(typed, names);
  throw new InputError(source, place, `${wiring.name} has no option ${quote(typed)}${hint || listing}`);
}
