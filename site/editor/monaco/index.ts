/** Monaco, taught Meteor and Spacebars. All of it is bundled, so it works offline. */
import './features.ts';
import './widgets.css';
import { editor } from 'monaco-editor/editor';
import { cssDefaults } from 'monaco-editor/languages/features/css/register';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import CssWorker from 'monaco-editor/languages/features/css/css.worker?worker';
import HtmlWorker from 'monaco-editor/languages/features/html/html.worker?worker';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';
import ScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';
import { loadFonts } from '../../ui/fonts.ts';
import { registerSpacebars } from '../spacebars/register.ts';
import { teachMeteor } from './meteor.ts';

export { CodeEditor } from './code-editor.ts';
export { applyTheme } from './theme.ts';

const workers: Record<string, new () => Worker> = {
  css: CssWorker,
  spacebars: HtmlWorker,
  json: JsonWorker,
  javascript: ScriptWorker,
  typescript: ScriptWorker,
};

self.MonacoEnvironment = { getWorker: (_id, label) => new (workers[label] ?? EditorWorker)() };

// The build alone says what is an error, so the editor raises no false alarm.
cssDefaults.setOptions({ ...cssDefaults.options, validate: false });
teachMeteor();
registerSpacebars();
void loadFonts().then(() => editor.remeasureFonts());
