/** What the text editor shows: the memory, an example, or something that the user typed. */
import { InputError } from '../../emulator/base/input-error.ts';
import type { TextEditor, TextReading } from '../instruments/common/editors.ts';
import { readJson, tryStorage } from '../storage/versions.ts';
import { Store } from '../ui/store.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { type EditorApi, MemoryLink } from './memory-link.ts';

const MAX_CHARACTERS = 16_000;
const MAX_DRAFTS = 10;

export type Source =
  | { readonly kind: 'memory' }
  | { readonly kind: 'example'; readonly name: string }
  | { readonly kind: 'draft'; readonly index: number };

export interface TextState {
  readonly source: Source;
  readonly text: string;
  /** Undefined for an empty text. While the user types, it is that of the last pause. */
  readonly reading: TextReading | InputError | undefined;
  /** The memory has changed under a draft, which is no longer shown. */
  readonly isDraftAside?: boolean;
}

export class TextModel {
  readonly state = new Store<TextState>({ source: { kind: 'memory' }, text: '', reading: undefined });
  /** What the user has typed, the latest first. The memory keeps neither a text's layout nor one with an error. */
  drafts: readonly string[];
  private readonly link: MemoryLink;
  private readonly key: string;
  private isTyping = false;

  /**
   * @param examples Texts by file name. One may have a scenario of the same name to play it.
   * @param storage Where the drafts outlast a reload.
   */
  constructor(
    private readonly editor: TextEditor,
    private readonly examples: Readonly<Record<string, string>>,
    api: EditorApi,
    private readonly storage: () => Storage,
  ) {
    this.link = new MemoryLink(api);
    this.key = `tokkyo.drafts/${editor.extension}`;
    const stored = readJson(storage, this.key);
    this.drafts = Array.isArray(stored) ? stored.map(String) : [];
  }

  /** The scenario that plays the example which is shown. */
  get melody(): string | undefined {
    const { source } = this.state.value;
    return source.kind === 'example' ? this.examples[`${source.name}.play`] : undefined;
  }

  get fileName(): string {
    return this.baseName + this.editor.extension;
  }

  private get baseName(): string {
    const { source } = this.state.value;
    return source.kind === 'example' ? source.name : 'untitled';
  }

  follow(snapshot: Snapshot): void {
    const { editor, link } = this;
    const viewState = link.viewStateIn(snapshot);
    if (viewState === undefined || this.isTyping) return;
    const { source, text: shown, isDraftAside } = this.state.value;
    if (!link.hasChanged(editor.contentIn(viewState)) && source.kind !== 'memory') return;
    const text = editor.textIn(viewState);
    if (source.kind === 'memory' && text === shown) return;
    const isAside = isDraftAside || (source.kind === 'draft' && shown.trim() !== '');
    this.state.set({ source: { kind: 'memory' }, text, reading: this.read(text), isDraftAside: isAside });
  }

  /** Typing over anything but a draft begins a new one, so that no earlier draft is lost. */
  type(text: string): void {
    const { source, reading } = this.state.value;
    const others = this.drafts.filter(
      (draft, index) => !(source.kind === 'draft' && index === source.index) && draft.trim() !== '' && draft !== text,
    );
    this.drafts = [text, ...others].slice(0, MAX_DRAFTS);
    tryStorage(this.storage, (storage) => storage.setItem(this.key, JSON.stringify(this.drafts)));
    this.isTyping = true;
    this.state.set({ source: { kind: 'draft', index: 0 }, text, reading });
  }

  /** Checks what has been typed, and loads it if it has no fault. */
  endTyping(): void {
    const { source, text } = this.state.value;
    if (this.isTyping) this.load(source, text, false);
  }

  choose(source: Source): void {
    this.endTyping();
    if (source.kind === 'draft') this.load(source, this.drafts[source.index], true);
    else if (source.kind === 'example') this.load(source, this.examples[source.name + this.editor.extension], true);
    // The next snapshot fills it.
    else this.state.set({ source, text: '', reading: undefined });
  }

  /** Plays a text that has no fault. */
  play(): void {
    const scenario = this.editor.scenarioFor(this.state.value.text, this.melody);
    this.link.play(new File([scenario], `${this.baseName}.play`));
  }

  private load(source: Source, text: string, isWhole: boolean): void {
    const reading = this.read(text);
    this.isTyping = false;
    this.state.set({ source, text, reading });
    if (reading === undefined || reading instanceof InputError) return;
    this.link.send({ content: reading.content, fileName: this.fileName, text, isWhole });
  }

  private read(text: string): TextState['reading'] {
    if (text.length > MAX_CHARACTERS) {
      return new InputError(
        this.fileName,
        null,
        `it has ${text.length} characters, and the limit is ${MAX_CHARACTERS}`,
      );
    }
    try {
      return text.trim() === '' ? undefined : this.editor.read(text);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}
