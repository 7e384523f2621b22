/**
 * The shape of the site's bundle. What a lesson needs for its first preview travels in a few files,
 * which its page asks for all at once. Everything else is split where it is imported on demand.
 */
import type { Plugin, Rolldown } from 'vite';
import { runtimeBundle } from './runtime/build.ts';
import { FIRST_LIBRARIES } from './runtime/entries.ts';

/** Each chunk takes the modules it names, and what they import that no earlier chunk has taken. */
const CHUNKS = {
  shell: [
    'site/Site.svelte',
    'site/ui/base.css',
    'site/ui/fonts.ts',
    'site/ui/ThemeToggle.svelte',
    'site/shell/Brand.svelte',
    'site/course/outline.ts',
    ...['arrow-left', 'arrow-right', 'check', 'lightbulb', 'share-2'].map((name) => `icons/${name}.svelte`),
  ],
  live: ['site/workbench/create-app.ts', 'site/workbench/ClientPreview.svelte'],
  workbench: [
    'site/workbench/Workbench.svelte',
    'site/workbench/workspace.svelte.ts',
    'site/workbench/EngineSwitch.svelte',
    'site/workbench/shortcuts.ts',
    'site/shell/AppBar.svelte',
    'site/shell/shortcuts.ts',
    'site/storage/database-keeper.ts',
  ],
};

export const codeSplitting: Rolldown.CodeSplittingOptions = {
  groups: Object.entries(CHUNKS).map(([name, paths], index, all) => ({
    name,
    priority: all.length - index,
    test: (id) => paths.some((path) => id.replaceAll('\\', '/').endsWith(path)),
  })),
};

/** The scripts and styles that come with the lesson page. */
function lessonFiles(bundle: Rolldown.OutputBundle): { scripts: string[]; styles: string[] } {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const needed = new Set(chunks.filter(({ name }) => name === 'LessonPage'));
  if (needed.size === 0) throw new Error('The bundle has no chunk named LessonPage.');
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  return {
    scripts: Array.from(needed, ({ fileName }) => fileName),
    styles: [...needed].flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]),
  };
}

/** Every route is served the same HTML, so a script in it tells from the address whether this is a lesson. */
export function preloadLesson(): Plugin {
  return {
    name: 'bolide-preload-lesson',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      async handler(html, { path, bundle }) {
        if (path !== '/index.html' || !bundle) return;
        const { manifest } = await runtimeBundle();
        const libraries = new Set(FIRST_LIBRARIES.flatMap((name) => manifest[name]!.files));
        const { scripts, styles } = lessonFiles(bundle);
        const files = [
          ...scripts.map((file) => [file, 'script']),
          ...styles.map((file) => [file, 'style']),
          ...Array.from(libraries, (file) => [`assets/${file}`, 'fetch']),
          ['course/index.json', 'fetch'],
        ].filter(([file]) => !html.includes(file!));
        const script = `{
  const path = location.pathname.slice(new URL(document.baseURI).pathname.length);
  const [isLesson, step] = /^learn\\/([\\w-]+\\/[\\w-]+)?/.exec(path) ?? [];
  const files = isLesson ? ${JSON.stringify(files)} : [];
  if (step) files.unshift(['course/' + step + '.json', 'fetch']);
  for (const [href, as] of files) {
    const rel = as === 'script' ? 'modulepreload' : 'preload';
    document.head.append(Object.assign(document.createElement('link'), { rel, as, href, crossOrigin: '' }));
  }
}`;
        // Ahead of the stylesheet, which a script has to wait for.
        return html.replace('<script type="module"', (next) => `<script>${script}</script>${next}`);
      },
    },
  };
}
