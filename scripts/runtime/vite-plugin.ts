/** Gives the site `virtual:bolide-libraries`: the prebundled runtime, fetched from beside the site's own scripts. */
import type { Plugin } from 'vite';
import { packagePath } from '../../runtime/cli/paths.ts';
import { runtimeBundle } from './build.ts';
import type { RuntimeBundle } from './bundle.ts';

const NAME = 'virtual:bolide-libraries';
const ID = `\0${NAME}`;
const DEV_FOLDER = '/@bolide-runtime/';

export function runtimeLibraries(): Plugin {
  let bundle: RuntimeBundle | undefined;
  return {
    name: 'bolide-libraries',
    resolveId: (id) => (id === NAME ? ID : null),

    async load(id) {
      if (id !== ID) return null;
      bundle = await runtimeBundle();
      const { command, build } = this.environment.config;
      for (const [name, source] of command === 'build' ? Object.entries(bundle.files) : []) {
        this.emitFile({ type: 'asset', fileName: `${build.assetsDir}/${name}`, source });
      }
      const folder = command === 'build' ? 'import.meta.url' : `location.origin + '${DEV_FOLDER}'`;
      return `import { fetchedLibraries } from ${JSON.stringify(packagePath('runtime/build/library-source.ts'))};
        export const libraries = fetchedLibraries(${JSON.stringify(bundle.manifest)}, ${folder});`;
    },

    configureServer(server) {
      server.middlewares.use(DEV_FOLDER, (request, response, next) => {
        const name = request.url!.slice(1);
        if (!bundle || !Object.hasOwn(bundle.files, name)) return next();
        response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(bundle.files[name]);
      });
      server.watcher.add(packagePath('runtime')).on('change', (path) => {
        const module = server.moduleGraph.getModuleById(ID);
        if (!module || !bundle?.inputs.includes(path)) return;
        server.moduleGraph.invalidateModule(module);
        server.ws.send({ type: 'full-reload' });
      });
    },
  };
}
