/** A whole site, in memory: the built shell, a compiled course, a page for each route, and host files. */
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { FileContent } from '../../build/types.ts';
import type { CompiledCourse } from '../../course/types.ts';
import { REFERENCE_PATH, type ReferenceSection } from '../../doc/reference.ts';
import { CliError } from '../command.ts';
import { packagePath } from '../paths.ts';
import type { SiteConfig } from './config.ts';
import { hostFiles } from './headers.ts';
import { releaseId, serviceWorker } from './offline.ts';
import { pages } from './pages.ts';

/** Files by path from the site's root. */
export type Site = ReadonlyMap<string, FileContent>;

export type CourseFiles = Pick<CompiledCourse, 'files' | 'routes'>;

function builtPath(path: string): string {
  if (existsSync(packagePath(path))) return packagePath(path);
  throw new CliError("The site has not been built yet. Run `npm run build` in Bolide's folder.");
}

export function builtReference(): ReferenceSection[] {
  return JSON.parse(readFileSync(builtPath(`dist/shell/${REFERENCE_PATH}`), 'utf8'));
}

function readBuilt(folder: string): Map<string, FileContent> {
  const root = builtPath(folder);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' });
  return new Map(
    paths
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(root, path))]),
  );
}

export function writeFiles(folder: string, files: Site): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Bolide's own course is compiled at build time, so that serving it needs no lesson sources. */
export function saveOwnCourse({ files, routes }: CourseFiles): void {
  writeFiles(packagePath('dist/course/files'), files);
  writeFileSync(packagePath('dist/course/routes.json'), JSON.stringify(routes));
}

function ownCourse(): CourseFiles {
  const files = readBuilt('dist/course/files');
  return { files, routes: JSON.parse(readFileSync(packagePath('dist/course/routes.json'), 'utf8')) };
}

/** With no `course`, the site carries Bolide's own. */
export function assembleSite(config: SiteConfig = {}, course: CourseFiles = ownCourse()): Site {
  const shell = readBuilt('dist/shell');
  const page = String(shell.get('index.html'));
  const content = new Map([...shell, ...course.files]);
  const release = releaseId(content, config);
  const site = new Map([...content, ...pages(page, course.routes, { ...config, release })]);
  return new Map([...site, serviceWorker(site, release), ...hostFiles()]);
}
