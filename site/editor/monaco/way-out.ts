/** Tab indents, so the editor would trap the keyboard. After Escape, and on the way through, it moves on instead. */
import { KeyCode, type editor, type IDisposable } from 'monaco-editor/editor';

export function addWayOut(code: editor.ICodeEditor, host: HTMLElement): IDisposable {
  const letTabLeave = (tabFocusMode: boolean): void => code.updateOptions({ tabFocusMode });
  let used = false;
  // A Tab that comes up here without having gone down here has brought the focus.
  const arrived = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' && !used) host.toggleAttribute('data-tabbed-in', true);
  };
  host.addEventListener('keyup', arrived);
  letTabLeave(true);
  code.onMouseDown(() => letTabLeave(false));
  code.onKeyDown(({ keyCode }) => {
    used = true;
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) letTabLeave(keyCode === KeyCode.Escape);
  });
  code.onDidBlurEditorText(() => {
    used = false;
    letTabLeave(true);
    host.removeAttribute('data-tabbed-in');
  });
  return { dispose: () => host.removeEventListener('keyup', arrived) };
}
