/** Adds the `spacebars` language to Monaco: HTML's own help, and block tags on top. */
import { editor, languages, Range } from 'monaco-editor/editor';
import { registerHTMLLanguageService } from 'monaco-editor/languages/features/html/register';
import { blockAt, tagsOf, type Span } from './blocks.ts';
import { BLOCKS, completionsAt } from './completions.ts';
import { configuration, grammar } from './grammar.ts';

const ID = 'spacebars';

function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function registerSpacebars(): void {
  languages.register({ id: ID });
  languages.setMonarchTokensProvider(ID, grammar);
  languages.setLanguageConfiguration(ID, configuration);
  registerHTMLLanguageService(ID, undefined, { completionItems: true, hovers: true, selectionRanges: true });

  languages.registerDocumentHighlightProvider(ID, {
    provideDocumentHighlights(model, position) {
      const block = blockAt(model.getValue(), model.getOffsetAt(position));
      return block && tagsOf(block).map((tag) => ({ range: rangeOf(model, tag) }));
    },
  });

  languages.registerLinkedEditingRangeProvider(ID, {
    provideLinkedEditingRanges(model, position) {
      const block = blockAt(model.getValue(), model.getOffsetAt(position));
      const ranges = block?.close ? [block.open, block.close].map(({ word }) => rangeOf(model, word)) : [];
      return ranges.some((range) => range.containsPosition(position)) ? { ranges } : null;
    },
  });

  languages.registerHoverProvider(ID, {
    provideHover(model, position) {
      const block = blockAt(model.getValue(), model.getOffsetAt(position));
      const about = block && BLOCKS.get(block.name);
      return about && { contents: [{ value: `\`{{#${block.name}}}\`` }, { value: about.detail }] };
    },
  });

  languages.registerCompletionItemProvider(ID, {
    triggerCharacters: [...'{#>/'],
    provideCompletionItems(model, position) {
      const offset = model.getOffsetAt(position);
      const text = model.getValue();
      const project = editor.getModels().map((file) => file.getValue());
      const start = offset - (/[\w$.]*$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[0].length ?? 0);
      const braces = text.startsWith('}}', offset) ? 2 : 0;
      const suggestions = completionsAt(text.slice(0, offset), project.join('\n')).map(
        ({ label, detail, snippet }, rank) => ({
          label,
          detail,
          sortText: String(rank).padStart(4, '0'),
          kind: snippet ? languages.CompletionItemKind.Keyword : languages.CompletionItemKind.Function,
          insertText: snippet ?? label,
          insertTextRules: snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
          range: rangeOf(model, { start, end: snippet ? offset + braces : offset }),
        }),
      );
      return { suggestions };
    },
  });
}
