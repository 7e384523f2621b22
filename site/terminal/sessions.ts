/** What is behind the screen: the built-in prompt, or the engine's own shell. Both share it with the log. */
import { PACKAGES_PATH } from '../../runtime/build/packages.ts';
import type { Screen } from '../../runtime/terminal/input-area.ts';
import { BRACKETED_PASTE } from '../../runtime/terminal/keys.ts';
import { LineEditor } from '../../runtime/terminal/line-editor.ts';
import type { ShellProcess } from '../../runtime/terminal/project.ts';
import { enterLine, runPrompt } from '../../runtime/terminal/prompt.ts';
import { printable } from '../../runtime/terminal/text.ts';
import type { Workspace } from '../workbench/workspace.svelte.ts';

export interface Session {
  input(data: string): void;
  /** Runs a line as if it were typed. */
  run(line: string): void;
  /** Puts whole, painted lines above the line being typed. */
  interject(lines: string): void;
  resized(): void;
  wantsTab(): boolean;
  close(): void;
}

const ERASE_LINE = '\r\x1b[J';

/** Only this much of a shell's last line is kept, to be drawn again after a log line. */
const MAX_LAST_LINE = 10_000;

export function promptSession(screen: Screen, workspace: Workspace): Session {
  const { app } = workspace;
  let isOpen = true;
  const editor = new LineEditor({ ...screen, write: (text) => void (isOpen && screen.write(text)) });
  screen.write(BRACKETED_PASTE.on);
  void runPrompt(editor, {
    files: () => workspace.files,
    writePackages(text) {
      workspace.write(PACKAGES_PATH, text);
      return workspace.apply();
    },
    resetDatabase: () => app.resetDatabase(),
    mongo: (input) => app.server.mongo(input),
    evaluate: (code) => app.server.evaluate(code),
  });
  return {
    input: (data) => editor.input(data),
    run: (line) => enterLine(editor, line),
    interject: (lines) => editor.write(lines),
    resized: () => editor.write(''),
    wantsTab: () => editor.hasDraft,
    close() {
      screen.write(ERASE_LINE + BRACKETED_PASTE.off);
      isOpen = false;
    },
  };
}

/** `onend` is called if the shell ends by itself, or cannot start. */
export function shellSession(screen: Screen, { app }: Workspace, onend: (started: boolean) => void): Session {
  let isOpen = true;
  let lastLine = '';
  const opening: Promise<ShellProcess | null> = app
    .openShell(screen.size(), (text) => {
      if (!isOpen) return;
      lastLine += text;
      lastLine = lastLine.slice(lastLine.lastIndexOf('\n') + 1).slice(-MAX_LAST_LINE);
      screen.write(text);
    })
    .catch(() => null);
  void opening.then(async (shell) => {
    await shell?.exited;
    if (isOpen) onend(shell !== null);
  });
  const withShell = (use: (shell: ShellProcess) => void): void =>
    void opening.then((shell) => shell && use(shell));
  return {
    input: (data) => withShell((shell) => shell.write(data)),
    run: (line) => withShell((shell) => shell.write(`${printable(line)}\r`)),
    interject: (lines) => screen.write(ERASE_LINE + lines + lastLine),
    resized: () => withShell((shell) => shell.resize(screen.size())),
    wantsTab: () => true,
    close() {
      isOpen = false;
      screen.write(ERASE_LINE);
      withShell((shell) => shell.kill());
    },
  };
}
