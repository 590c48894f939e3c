/** The editor of an instrument's text. It shows what the machine holds, and sends what is typed back as a file. */
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { InputError, type InputWarning, TextPlace } from '../../emulator/base/input-error.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { TextEditor } from '../instruments/common/editors.ts';
import { temporaryStorage } from '../storage/temporary-storage.ts';
import { Button, download } from '../ui/controls.tsx';
import { useStore } from '../ui/store.ts';
import { useFollowing } from './memory-link.ts';
import { type Source, TextModel, type TextState } from './text-model.ts';
import './editor.css';

/** So that a word is not checked while it is being typed. */
const TYPING_PAUSE_MS = 400;
/** Of a draft, in the list. */
const OPENING_LENGTH = 16;
const TYPED = 'What you typed';

interface TextEditorProps {
  readonly editor: TextEditor;
  /** Texts by file name. */
  readonly examples: Readonly<Record<string, string>>;
  readonly machine: MachineClient;
  readonly isOpen: boolean;
  /** A link or a lesson stores nothing. */
  readonly isTemporary: boolean;
}

interface Choice {
  readonly source: Source;
  readonly label: string;
}

function choicesOf({ editor: { extension }, examples }: TextEditorProps, drafts: readonly string[]): Choice[] {
  const draftLabel = (text: string): string => `Typed earlier: ${[...text.trim()].slice(0, OPENING_LENGTH).join('')}…`;
  return [
    { source: { kind: 'memory' }, label: 'What is in memory' },
    ...drafts.map(
      (text, index): Choice => ({ source: { kind: 'draft', index }, label: index === 0 ? TYPED : draftLabel(text) }),
    ),
    ...Object.entries(examples)
      .filter(([file]) => file.endsWith(extension))
      .map(([file, text]): Choice => {
        const name = file.slice(0, -extension.length);
        return { source: { kind: 'example', name }, label: /^title: *([^(\n]+)/.exec(text)?.[1] ?? name };
      }),
  ];
}

function valueOfSource(source: Source): string {
  if (source.kind === 'example') return source.name;
  return source.kind === 'draft' ? `draft ${source.index + 1}` : source.kind;
}

function placed({ place, reason }: InputError | InputWarning): string {
  return place === null ? reason : `${typeof place === 'number' ? `line ${place}` : place}: ${reason}`;
}

function statusOf({ source, reading, isDraftAside }: TextState): string {
  const isMemory = source.kind === 'memory';
  const aside = isDraftAside ? ` The memory has changed, and your text is under “${TYPED}”.` : '';
  if (reading instanceof InputError)
    return `${isMemory ? 'This would not load again' : 'Not loaded'}: ${placed(reading)}`;
  if (reading) return reading.summary + aside;
  return `${isMemory ? '' : 'An empty text is not loaded. '}Type here, or choose a tune above.${aside}`;
}

function selectWordAt(field: HTMLTextAreaElement, { line, column }: TextPlace): void {
  const lines = field.value.split('\n');
  const before = [...(lines[line - 1] ?? '')].slice(0, column - 1).join('');
  const start = [...lines.slice(0, line - 1), before].join('\n').length;
  field.focus();
  field.setSelectionRange(start, start + (/^\S*/.exec(field.value.slice(start))?.[0].length ?? 0));
}

export function TextEditorView(props: TextEditorProps): JSX.Element {
  const { editor, examples, machine, isOpen, isTemporary } = props;
  const { title, extension, placeholder, cheatSheet } = editor;
  const model = useMemo(
    () => new TextModel(editor, examples, machine.api, isTemporary ? temporaryStorage : (): Storage => sessionStorage),
    [],
  );
  const state = useStore(model.state, (whole) => whole);
  const { source, text, reading } = state;
  const field = useRef<HTMLTextAreaElement>(null);
  const pause = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  useFollowing(machine, isOpen, (snapshot) => model.follow(snapshot));
  const choices = choicesOf(props, model.drafts);
  const isFaulty = reading instanceof InputError;
  const isEmpty = text.trim() === '';

  const type = (contents: string): void => {
    model.type(contents);
    clearTimeout(pause.current);
    pause.current = setTimeout(() => model.endTyping(), TYPING_PAUSE_MS);
  };
  const goTo = ({ place }: InputError | InputWarning): void => {
    if (place instanceof TextPlace && field.current) selectWordAt(field.current, place);
  };
  const play = (): void => {
    model.endTyping();
    const latest = model.state.value.reading;
    if (latest instanceof InputError) goTo(latest);
    else model.play();
  };

  return (
    <>
      <div class="actions">
        <h2>{title}</h2>
        <select
          aria-label="What to show"
          value={valueOfSource(source)}
          onChange={(event): void => model.choose(choices[event.currentTarget.selectedIndex].source)}
        >
          {choices.map(({ source: each, label }) => (
            <option key={valueOfSource(each)} value={valueOfSource(each)}>
              {label}
            </option>
          ))}
        </select>
      </div>
      <textarea
        ref={field}
        value={text}
        placeholder={placeholder}
        spellcheck={false}
        autocapitalize="off"
        aria-label={title}
        aria-invalid={isFaulty}
        onInput={({ currentTarget }): void => type(currentTarget.value)}
        // Or the load would come after the next click, and stop what that had started.
        onBlur={(): void => model.endTyping()}
      />
      <div role="status" class="remarks">
        <p class={isFaulty ? 'faulty' : undefined}>{statusOf(state)}</p>
        {(isFaulty ? [] : (reading?.warnings ?? [])).map((warning) => (
          <button key={warning.message} type="button" class="warned" onClick={(): void => goTo(warning)}>
            Warning: {placed(warning)}
          </button>
        ))}
      </div>
      <div class="actions">
        <Button disabled={isEmpty} onPress={play}>
          {model.melody === undefined ? 'Hear it' : 'Hear it with its melody'}
        </Button>
        <Button
          class="primary"
          disabled={isEmpty}
          onPress={(): void => download(new File([text], model.fileName, { type: 'text/plain' }))}
        >
          Save as {extension}
        </Button>
      </div>
      <dl class="cheat-sheet">
        {cheatSheet.map(([example, meaning]) => [<dt key="term">{example}</dt>, <dd key="meaning">{meaning}</dd>])}
      </dl>
    </>
  );
}
