/** Gives the dev server the compiled lessons and the site's settings, and reloads the page when a lesson changes. */
import mime from 'mime';
import type { Plugin } from 'vite';
import type { Site } from '../runtime/cli/site/assemble.ts';
import { readConfig } from '../runtime/cli/site/config.ts';
import { withConfig } from '../runtime/cli/site/pages.ts';
import { compileReference } from './reference.ts';

export function devCourse(dir: string): Plugin {
  return {
    name: 'bolide-course',
    apply: 'serve',
    transformIndexHtml: (html) => withConfig(html, readConfig()),
    async configureServer(server) {
      const { watchCourse } = await import('../runtime/cli/site/lessons.ts');
      let files: Site = new Map();
      const stop = await watchCourse(dir, compileReference(), (course) => {
        files = course.files;
        server.ws.send({ type: 'full-reload' });
      });
      server.httpServer?.once('close', stop);
      server.middlewares.use((request, response, next) => {
        const path = decodeURI(new URL(request.url ?? '/', 'http://localhost').pathname).slice(1);
        if (!files.has(path)) return next();
        response.setHeader('Content-Type', mime.getType(path) ?? 'application/octet-stream');
        response.end(files.get(path));
      });
    },
  };
}
