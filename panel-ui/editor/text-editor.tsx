/** The editor of an instrument's text. It shows what the machine holds until something is typed, and sends that as a file. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { InputError, TextPlace } from '../../emulator/base/input-error.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { TextEditor } from '../instruments/common/editors.ts';
import { download } from '../ui/controls.tsx';
import { useMachineEvent } from '../ui/store.ts';
import './editor.css';

/** So that a word is not checked while it is being typed. */
const TYPING_PAUSE_MS = 400;
const MAX_CHARACTERS = 16_000;
const IN_MEMORY = 'What is in memory';
const TYPED = 'What you typed';

interface TextEditorProps {
  readonly editor: TextEditor;
  /** Texts by file name. One may have a scenario of the same name to play it. */
  readonly examples: Readonly<Record<string, string>>;
  readonly machine: MachineClient;
  readonly isOpen: boolean;
}

/** Gives a summary of the text, or its error; undefined for an empty text. */
function check(editor: TextEditor, text: string): string | InputError | undefined {
  try {
    return text.trim() === '' ? undefined : editor.summary(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function selectWordAt(field: HTMLTextAreaElement, { line, column }: TextPlace): void {
  const lines = field.value.split('\n');
  const start = [...lines.slice(0, line - 1), [...lines[line - 1]].slice(0, column - 1).join('')].join('\n').length;
  field.focus();
  field.setSelectionRange(start, start + (/^\S*/.exec(field.value.slice(start))?.[0].length ?? 0));
}

export function TextEditorView({ editor, examples, machine, isOpen }: TextEditorProps): JSX.Element {
  const { title, extension, placeholder, cheatSheet } = editor;
  const [{ source, text }, setShown] = useState({ source: IN_MEMORY, text: '' });
  const [checked, setChecked] = useState<ReturnType<typeof check>>();
  const field = useRef<HTMLTextAreaElement>(null);
  const typed = useRef('');
  const pause = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  const names = Object.keys(examples).flatMap((file) =>
    file.endsWith(extension) ? file.slice(0, -extension.length) : [],
  );
  const melody: string | undefined = examples[`${source}.play`];
  const fault = checked instanceof InputError ? checked : undefined;
  const fileOf = (from: string, contents: string, ending = extension): File =>
    new File([contents], (names.includes(from) ? from : 'untitled') + ending, { type: 'text/plain' });

  const load = (from: string, contents: string): void => {
    clearTimeout(pause.current);
    pause.current = undefined;
    const result = check(editor, contents);
    setShown({ source: from, text: contents });
    setChecked(result);
    if (typeof result === 'string' && from !== IN_MEMORY) machine.api.playFile(fileOf(from, contents));
  };
  const type = (contents: string): void => {
    typed.current = contents;
    setShown({ source: TYPED, text: contents });
    clearTimeout(pause.current);
    pause.current = setTimeout(load, TYPING_PAUSE_MS, TYPED, contents);
  };
  const choose = (from: string): void =>
    load(from, from === TYPED ? typed.current : (examples[from + extension] ?? ''));
  const play = (): void => {
    if (fault?.place instanceof TextPlace && field.current) selectWordAt(field.current, fault.place);
    if (!fault) machine.api.playFile(fileOf(source, editor.scenarioFor(text, melody), '.play'));
  };
  useMachineEvent(machine, 'snapshot', ({ snapshot: { outputs } }) => {
    if (!outputs.viewState || !isOpen || source !== IN_MEMORY) return;
    const inMemory = editor.textIn(outputs.viewState);
    if (inMemory !== text) load(IN_MEMORY, inMemory);
  });

  return (
    <>
      <div class="actions">
        <h2>{title}</h2>
        <select aria-label="What to show" value={source} onChange={(event): void => choose(event.currentTarget.value)}>
          <option>{IN_MEMORY}</option>
          <option>{TYPED}</option>
          {names.map((name) => (
            <option key={name} value={name}>
              {/^title: *([^(\n]+)/.exec(examples[name + extension])?.[1] ?? name}
            </option>
          ))}
        </select>
      </div>
      <textarea
        ref={field}
        value={text}
        placeholder={placeholder}
        maxLength={MAX_CHARACTERS}
        spellcheck={false}
        autocapitalize="off"
        aria-label={title}
        aria-invalid={fault !== undefined}
        onInput={({ currentTarget }): void => type(currentTarget.value)}
        // Or the load would come after the next click, and stop what that had started.
        onBlur={(): void => pause.current && load(source, text)}
      />
      <p role="status" class={fault && 'faulty'}>
        {fault
          ? `Not loaded: ${fault.place === null ? '' : `${fault.place}: `}${fault.reason}`
          : (checked ?? 'Type here, or choose a tune above.')}
      </p>
      <div class="actions">
        <button type="button" disabled={checked === undefined} onClick={play}>
          {melody === undefined ? 'Hear it' : 'Hear it with its melody'}
        </button>
        <button
          type="button"
          class="primary"
          disabled={checked === undefined}
          onClick={(): void => download(fileOf(source, text))}
        >
          Save as {extension}
        </button>
      </div>
      <dl class="cheat-sheet">
        {cheatSheet.map(([example, meaning]) => [<dt key="term">{example}</dt>, <dd key="meaning">{meaning}</dd>])}
      </dl>
    </>
  );
}
