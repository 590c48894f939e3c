/** What every page has: its root, the problem and the notice that float over it, and the styles that load late. */
import { type ComponentChildren, type JSX, render } from 'preact';
import { Button } from './controls.tsx';
import { Store, useStore } from './store.ts';

const NOTICE_MS = 3000;
const NOTICE_MS_A_LETTER = 50;
/** The bundler gathers the styles of everything that main.ts loads later into this file. */
const LATE_STYLES = 'main.css';

const problem = new Store('');
const notice = new Store('');
/** The problem that is shown is only a reader's warnings. */
let isWarning = false;
let noticeTimer: ReturnType<typeof setTimeout> | undefined;
let lateStyles: Promise<unknown> | undefined;

export function showPage(contents: ComponentChildren): void {
  render([contents, <Messages key="messages" />], document.body);
}

function Messages(): JSX.Element {
  const problemText = useStore(problem, String);
  return (
    <div id="messages">
      <div id="problem" class={isWarning ? 'warning' : undefined} hidden={problemText === ''}>
        <p id="problem-text" role="alert">
          {problemText}
        </p>
        <Button id="dismiss" onPress={clearProblem}>
          Dismiss
        </Button>
      </div>
      <p id="notice" role="status">
        {useStore(notice, String) || undefined}
      </p>
    </div>
  );
}

export function showProblem(message: string): void {
  isWarning = false;
  problem.set(message);
}

/** They stay until they are dismissed, like a problem. */
export function showWarnings(messages: readonly string[]): void {
  isWarning = true;
  problem.set(messages.join('\n'));
}

export function clearProblem(): void {
  problem.set('');
}

/** For news that is not an error. It goes by itself. */
export function showNotice(message: string): void {
  notice.set(message);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(clearNotice, NOTICE_MS + NOTICE_MS_A_LETTER * message.length);
}

export function clearNotice(): void {
  notice.set('');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gives the function that reports a failure to fetch this part of the page. */
export function cannotOpen(what: string): (error: unknown) => void {
  return (error) => showProblem(`${what} cannot be opened (${messageOf(error)}). Reload the page.`);
}

/** Waits for an `import()`, and for the styles that come with it. */
export async function withStyles<Module>(loading: Promise<Module>): Promise<Module> {
  lateStyles ??= new Promise((onload, reject) => {
    const onerror = (): void => {
      lateStyles = undefined;
      reject(new Error(`${LATE_STYLES} did not load`));
    };
    const link = document.createElement('link');
    document.head.append(Object.assign(link, { rel: 'stylesheet', href: LATE_STYLES, onload, onerror }));
  });
  return (await Promise.all([loading, lateStyles]))[0];
}
