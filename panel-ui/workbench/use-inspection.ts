import { createContext } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { ArgsOf, InspectorName, ResultOf } from '../worker/inspectors/index.ts';
import type { WorkbenchContext } from './context.ts';

const DEFAULT_EVERY_MS = 100;

/** False inside a view whose tab is not in front, and while the workbench is closed. */
export const IsShown = createContext(true);

/**
 * An inspector's latest result, or `undefined` before its first. It is asked again when the machine or `args` change:
 * one question at a time, at most every `everyMs` while the machine runs, and not at all while the view is hidden.
 * A refusal goes to the status line.
 */
export function useInspection<Name extends InspectorName>(
  workbench: WorkbenchContext,
  name: Name,
  args: ArgsOf<Name>,
  { everyMs = DEFAULT_EVERY_MS }: { everyMs?: number } = {},
): ResultOf<Name> | undefined {
  const isShown = useContext(IsShown);
  const [answer, setAnswer] = useState<{ result?: ResultOf<Name> }>({});
  const asked = useRef({ question: '', revision: -1, at: 0, isPending: false }).current;
  const question = JSON.stringify([name, args]);
  const { revision, isRunning } = workbench.status;

  useEffect(() => {
    const isSame = question === asked.question;
    if (!isShown || asked.isPending || (isSame && revision === asked.revision)) return undefined;
    const ask = async (): Promise<void> => {
      Object.assign(asked, { question, revision, at: performance.now(), isPending: true });
      const result = await workbench.ask(name, args).catch((error: Error) => {
        workbench.say(error.message);
        return answer.result;
      });
      asked.isPending = false;
      setAnswer({ result });
    };
    const wait = isRunning && isSame ? asked.at + everyMs - performance.now() : 0;
    if (wait <= 0) return void ask();
    const timer = setTimeout(ask, wait);
    return (): void => clearTimeout(timer);
  }, [question, revision, isRunning, isShown, answer]);

  return answer.result;
}
