/** Colours for HTML with Spacebars tags in its text and in its attributes. */
import type { languages } from 'monaco-editor/editor';

export const grammar: languages.IMonarchLanguage = {
  defaultToken: '',
  tokenizer: {
    root: [
      { include: 'mustaches' },
      [/<!--/, 'comment', '@htmlComment'],
      [/<!doctype[^>]*>/i, 'metatag'],
      [/(<\/?)([a-zA-Z][\w:-]*)/, ['delimiter', { token: 'tag', next: '@tag' }]],
      [/&#?\w+;/, 'string'],
      [/[^<{&]+/, ''],
    ],
    mustaches: [
      [/\{\{+\|/, 'mustache'],
      [/\{\{!--/, 'comment', '@longComment'],
      [/\{\{!/, 'comment', '@shortComment'],
      [
        /(\{\{\s*)([#/]\s*[\w.$-]*|else\b(?:\s+[\w.$]+)?|>)/,
        ['mustache', { token: 'keyword', next: '@expression' }],
      ],
      [/\{\{\{?/, 'mustache', '@expression'],
    ],
    expression: [
      [/\}\}\}?/, 'mustache', '@pop'],
      [/"[^"]*"|'[^']*'/, 'string'],
      [/-?\d+(\.\d+)?|(true|false|null|undefined)\b/, 'number'],
      [/(in|this)\b|@\w+/, 'keyword'],
      [/[\w$]+(?=\s*=)/, 'attribute.name'],
      [/[\w$]+/, 'mustache'],
      [/[().=/[\]]/, 'delimiter'],
      // An unfinished tag must not colour the rest of the file.
      [/(?=<)/, '', '@pop'],
    ],
    tag: [
      { include: 'mustaches' },
      [/\/?>/, 'delimiter', '@pop'],
      [/"/, 'attribute.value', '@doubleQuoted'],
      [/'/, 'attribute.value', '@singleQuoted'],
      [/=/, 'delimiter'],
      [/[\w:.@-]+/, 'attribute.name'],
    ],
    doubleQuoted: [
      { include: 'mustaches' },
      [/"/, 'attribute.value', '@pop'],
      [/[^"{]+|\{/, 'attribute.value'],
    ],
    singleQuoted: [
      { include: 'mustaches' },
      [/'/, 'attribute.value', '@pop'],
      [/[^'{]+|\{/, 'attribute.value'],
    ],
    htmlComment: [
      [/-->/, 'comment', '@pop'],
      [/[^-]+|-/, 'comment'],
    ],
    longComment: [
      [/--\}\}/, 'comment', '@pop'],
      [/[^-]+|-/, 'comment'],
    ],
    shortComment: [
      [/\}\}/, 'comment', '@pop'],
      [/[^}]+|\}/, 'comment'],
    ],
  },
};

const OPENS =
  /(<(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)\b)[a-z][^<>]*[^/<>]>|<[a-z]>|\{\{(#|else)[^{}]*\}\})\s*$/i;

export const configuration: languages.LanguageConfiguration = {
  comments: { blockComment: ['{{!--', '--}}'] },
  brackets: [
    ['{', '}'],
    ['(', ')'],
  ],
  wordPattern: /[\w$-]+/,
  autoClosingPairs: [...'{("'].map((open, index) => ({ open, close: '})"'.charAt(index) })),
  autoCloseBefore: '<>"\')} \n\t',
  // 1 indents the new line; 2 also moves what follows the cursor to a line of its own.
  onEnterRules: [
    { beforeText: OPENS, afterText: /^\s*(<\/|\{\{\/)/, action: { indentAction: 2 } },
    { beforeText: OPENS, action: { indentAction: 1 } },
  ],
};
