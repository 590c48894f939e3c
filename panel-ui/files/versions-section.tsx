import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { MAX_VERSIONS, type Version } from '../storage/versions.ts';
import { useRerender } from '../ui/store.ts';
import type { FileTarget } from './open.ts';
import { ActionButton, RunAction, Section } from './section.tsx';

const MAX_NAME_LENGTH = 80;

/** Every memory that has been replaced, and the one in use. The named ones come first. */
export function VersionsSection({
  isOpen,
  openedAt,
  ...props
}: FileTarget & { isOpen: () => boolean; openedAt: number }): JSX.Element {
  const { history, changes } = props.autosave;
  const [showsSteps, setShowsSteps] = useState(false);
  const rerender = useRerender();
  // Each row unpacks a memory, which is too much to do at every hit behind a closed dialog.
  useLayoutEffect(() => changes.subscribe(() => isOpen() && rerender()), []);
  const { all } = history.versions;
  // As at the opening, so that naming a version does not move its row from under the pointer.
  const named = useMemo(() => new Set(all.flatMap(({ id, name }) => (name === undefined ? [] : id))), [openedAt]);
  const rows = all
    .filter(({ isStep }) => showsSteps || !isStep)
    .sort((a, b) => Number(named.has(b.id)) - Number(named.has(a.id)))
    .flatMap((version) => {
      const summary = history.describe(version);
      return summary === undefined ? [] : <Row key={version.id} {...props} version={version} summary={summary} />;
    });
  const about =
    rows.length === 0
      ? 'Whatever you make is listed here, and stays when something replaces it.'
      : `The last ${MAX_VERSIONS.unnamed} are kept, and every one that you name.`;
  return (
    <Section
      title="Versions"
      about={about}
      below={
        <ul class="stored" aria-label="Saved versions">
          {rows}
        </ul>
      }
    >
      {all.some(({ isStep }) => isStep) && (
        <label>
          <input type="checkbox" checked={showsSteps} onChange={(): void => setShowsSteps(!showsSteps)} /> Show the
          steps between them
        </label>
      )}
    </Section>
  );
}

function Row({
  autosave,
  instrument,
  version,
  summary,
}: FileTarget & { version: Version; summary: string }): JSX.Element {
  const { history } = autosave;
  const run = useContext(RunAction);
  const when = new Date(version.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const tempo = history.tempoOf(version);
  const title = version.name ?? summary;
  const open = async (): Promise<string> => {
    await autosave.open(version);
    return `Opened “${title}”. ${instrument.battery.recall}`;
  };
  const rename = (name: string): string => {
    autosave.update(() => history.rename(version, name));
    // Firefox asks the user about this, so it waits until they show that they value something.
    navigator.storage?.persist?.().catch(() => {});
    if (history.failure) throw new Error(history.failure);
    return name === '' ? 'The name is removed.' : `It is named “${name}”, and is kept until you delete it.`;
  };
  const remove = (): string | undefined => {
    if (!confirm(`Delete “${title}” permanently?`)) return undefined;
    autosave.update(() => history.versions.remove(version.id));
    return `“${title}” is deleted.`;
  };
  return (
    <li>
      <span>
        {summary}
        {tempo !== undefined && `, tempo ${tempo}`} <small>{when}</small>
      </span>
      <input
        type="text"
        placeholder="Give it a name"
        aria-label={`The name of ${summary}`}
        maxLength={MAX_NAME_LENGTH}
        defaultValue={version.name}
        onChange={({ currentTarget }): Promise<void> => run(() => rename(currentTarget.value.trim()))}
      />
      {version.id === history.current?.id ? (
        <strong>In use</strong>
      ) : (
        <span>
          <ActionButton label="Open" aria-label={`Open ${title}`} action={open} />{' '}
          <ActionButton label="Delete" aria-label={`Delete ${title}`} action={remove} />
        </span>
      )}
    </li>
  );
}
