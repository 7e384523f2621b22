/** Completion, hover and signatures for Meteor's API, from the declarations in `api/`. */
import {
  javascriptDefaults,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register';
import type { ProjectFiles } from '../../../runtime/build/types.ts';

const declarations = import.meta.glob<string>('../api/*.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each name is declared as a global, as it is on Meteor. These packages export it too. */
const EXPORTS: Record<string, string[]> = {
  meteor: ['Meteor'],
  mongo: ['Mongo'],
  templating: ['Template'],
  blaze: ['Blaze'],
  spacebars: ['Spacebars'],
  tracker: ['Tracker'],
  session: ['Session'],
  'reactive-var': ['ReactiveVar'],
  'reactive-dict': ['ReactiveDict'],
  check: ['check', 'Match'],
  ejson: ['EJSON'],
  random: ['Random'],
  ddp: ['DDP'],
  'ddp-client': ['DDP'],
  'ddp-rate-limiter': ['DDPRateLimiter'],
  'accounts-base': ['Accounts'],
  email: ['Email'],
};

const services = [javascriptDefaults, typescriptDefaults];

function declare(name: string, text: string): void {
  for (const service of services) service.addExtraLib(text, `file:///meteor/${name}`);
}

export function teachMeteor(): void {
  for (const service of services) {
    service.setCompilerOptions({
      allowJs: true,
      allowNonTsExtensions: true,
      target: ScriptTarget.ESNext,
      module: ModuleKind.ESNext,
      moduleResolution: ModuleResolutionKind.NodeJs,
      // It gives `this` its type inside a method, a publication or a template's callback.
      noImplicitThis: true,
      baseUrl: 'file:///app',
      paths: { '/*': ['./*'] },
    });
    service.setEagerModelSync(true);
    // Meteor checks no types, and the build reports syntax errors.
    service.setModeConfiguration({ ...service.modeConfiguration, diagnostics: false, inlayHints: false });
  }
  for (const [path, text] of Object.entries(declarations)) declare(path.replace('../api/', ''), text);
  const modules = Object.entries(EXPORTS).map(
    ([name, names]) =>
      `declare module 'meteor/${name}' { ${names.map((name) => `export import ${name} = globalThis.${name};`).join(' ')} }`,
  );
  declare('packages.d.ts', modules.join('\n'));
}

let declaredCollections = '';

/** `lists = new Mongo.Collection(…)` makes a global, which TypeScript does not see by itself. */
export function declareGlobalCollections(files: ProjectFiles): void {
  const names = [...files.values()].flatMap((text) =>
    typeof text === 'string' && text.includes('.Collection(')
      ? Array.from(
          text.matchAll(/^(?:globalThis\.)?([\w$]+) = new (?:Mongo|Meteor)\.Collection\(/gm),
          (match) => match[1],
        )
      : [],
  );
  const text = names.map((name) => `declare var ${name}: Mongo.Collection;`).join('\n');
  if (text !== declaredCollections) declare('collections.d.ts', (declaredCollections = text));
}
