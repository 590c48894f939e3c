import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { hex } from '../../../emulator/base/hex.ts';
import { quote } from '../../../emulator/base/wording.ts';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly max: number;
  readonly isChanged: boolean;
  readonly isReadOnly?: boolean;
  readonly onEdit: (value: number) => void;
  readonly onRefuse: (message: string) => void;
}

/** A number in hexadecimal that can be typed over. Enter or leaving the field sets it; Escape gives up. */
export function HexField({ label, value, max, isChanged, isReadOnly, onEdit, onRefuse }: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const digits = hex(max, 1).length;
  const typed = Number.parseInt(/^\s*(?:0x|\$|#)?([\da-f]+)h?\s*$/i.exec(draft ?? '')?.[1] ?? '', 16);
  const isValid = typed <= max;

  const finish = (): void => {
    if (draft === null) return;
    setDraft(null);
    if (isValid) onEdit(typed);
    else onRefuse(`${label} takes a hexadecimal number from 0 to ${hex(max, 1)}, not ${quote(draft)}`);
  };
  return (
    <input
      class={`hex-field mono${isChanged ? ' changed' : ''}`}
      style={{ '--digits': digits }}
      aria-label={label}
      aria-description={isChanged ? 'changed' : undefined}
      aria-invalid={draft !== null && !isValid}
      title={`${value} in decimal${isReadOnly ? '. Pause to change it' : ''}`}
      value={draft ?? hex(value, digits)}
      readOnly={isReadOnly}
      spellcheck={false}
      autocomplete="off"
      onFocus={(event): void => event.currentTarget.select()}
      onInput={(event): void => setDraft(event.currentTarget.value)}
      onBlur={finish}
      onKeyDown={(event): void => {
        if (event.key === 'Enter') finish();
        if (event.key !== 'Escape' || draft === null) return;
        event.stopPropagation();
        setDraft(null);
      }}
    />
  );
}
