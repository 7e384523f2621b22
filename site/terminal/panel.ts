/**
 * xterm, joined to a workspace. It shows the server's log as text above the line being typed. The log
 * is taken only as fast as xterm draws it, so a flood drops old lines and never piles up.
 */
import { FitAddon } from '@xterm/addon-fit';
import { Unicode11Addon } from '@xterm/addon-unicode11';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import type { LogLine } from '../../runtime/engines/engine.ts';
import type { Screen } from '../../runtime/terminal/input-area.ts';
import { CLEAR_SCREEN } from '../../runtime/terminal/line-editor.ts';
import { paint, type Style } from '../../runtime/terminal/text.ts';
import { loadFonts } from '../ui/fonts.ts';
import type { Workspace } from '../workbench/workspace.svelte.ts';
import { appearanceOf } from './appearance.ts';
import { keyFilter } from './key-filter.ts';
import { mailLinks } from './mail-links.ts';
import { promptSession, type Session, shellSession } from './sessions.ts';

const SCROLLBACK = 5000;

/** A shell that ends sooner than this after its start is taken to be broken, and is not started again. */
const SHORTEST_SHELL_MS = 1000;

const STYLES: Record<LogLine['level'], Style> = {
  log: 'plain',
  info: 'plain',
  debug: 'faint',
  warn: 'warn',
  error: 'error',
};

const line = (text: string, style: Style): string => `${paint(text, style)}\r\n`;

const GREETING = line('The server’s log appears here. Type "meteor help" for commands.', 'faint');

export class TerminalPanel {
  readonly #element: HTMLElement;
  readonly #workspace: Workspace;
  readonly #xterm: Terminal;
  readonly #fit = new FitAddon();
  readonly #screen: Screen;
  readonly #observer = new ResizeObserver(() => this.#refit());
  readonly #stopWatching: () => void;
  #session: Session;
  #hasShell = false;
  #isDrawingLog = false;
  #isDisposed = false;

  constructor(element: HTMLElement, workspace: Workspace, helpId: string) {
    const xterm = new Terminal({ ...appearanceOf(element), allowProposedApi: true, scrollback: SCROLLBACK });
    this.#element = element;
    this.#workspace = workspace;
    this.#xterm = xterm;
    this.#screen = {
      write: (text) => xterm.write(text),
      size: () => ({ columns: xterm.cols, rows: xterm.rows }),
    };
    xterm.loadAddon(this.#fit);
    xterm.loadAddon(new Unicode11Addon());
    xterm.loadAddon(mailLinks(workspace.app));
    xterm.unicode.activeVersion = '11';
    xterm.open(element);
    xterm.textarea?.setAttribute('aria-describedby', helpId);
    this.#refit();

    xterm.write(GREETING);
    this.#session = promptSession(this.#screen, workspace);
    xterm.onData((data) => this.#session.input(data));
    xterm.onResize(() => this.#session.resized());
    xterm.attachCustomKeyEventHandler(
      keyFilter({ wantsTab: () => this.#session.wantsTab(), hasSelection: () => xterm.hasSelection() }),
    );
    this.#observer.observe(element);
    this.#stopWatching = workspace.serverLog.watch(() => this.#drawLog());
    this.#drawLog();
    void loadFonts().then(() => this.restyle());
  }

  /** Reads the tokens again, after the theme or the size of type has changed. */
  restyle(): void {
    if (this.#isDisposed) return;
    // xterm measures its font again only when the name changes.
    this.#xterm.options.fontFamily = 'monospace';
    this.#xterm.options = appearanceOf(this.#element);
    this.#refit();
  }

  setScreenReaderMode(isOn: boolean): void {
    this.#xterm.options.screenReaderMode = isOn;
  }

  /** Switches between the engine's shell and the built-in prompt. */
  useShell(hasShell: boolean): void {
    if (hasShell === this.#hasShell) return;
    this.#hasShell = hasShell;
    this.#startSession(hasShell);
  }

  run(line: string): void {
    this.#xterm.scrollToBottom();
    this.#session.run(line);
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#stopWatching();
    this.#observer.disconnect();
    this.#session.close();
    this.#xterm.dispose();
  }

  #startSession(withShell: boolean): void {
    this.#session.close();
    const startedAt = performance.now();
    const onend = (started: boolean): void => {
      const isSound = started && performance.now() - startedAt > SHORTEST_SHELL_MS;
      this.#startSession(isSound);
      if (!isSound)
        this.#session.interject(line('The shell did not start. "meteor" still works here.', 'warn'));
    };
    this.#session = withShell
      ? shellSession(this.#screen, this.#workspace, onend)
      : promptSession(this.#screen, this.#workspace);
  }

  /** A hidden panel has no size, and keeps the one it had. */
  #refit(): void {
    if (this.#element.clientWidth && this.#element.clientHeight) this.#fit.fit();
  }

  #drawLog(): void {
    if (this.#isDrawingLog || this.#isDisposed) return;
    const { lines, skipped, cleared } = this.#workspace.serverLog.take();
    if (!lines.length && !cleared) return;
    const start = cleared ? CLEAR_SCREEN + GREETING : '';
    const gap = skipped
      ? line(`… ${skipped.toLocaleString('en')} earlier log lines were dropped`, 'faint')
      : '';
    this.#session.interject(start + gap + lines.map(({ level, text }) => line(text, STYLES[level])).join(''));
    this.#isDrawingLog = true;
    this.#xterm.write('', () => {
      this.#isDrawingLog = false;
      requestAnimationFrame(() => this.#drawLog());
    });
  }
}
