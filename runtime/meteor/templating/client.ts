/** Joins Blaze, Spacebars and the `Template` registry to an app. */
import { environment, type Connection } from '../blaze/environment.ts';
import { Blaze, HTML } from '../blaze/index.ts';
import { joinJQuery } from '../blaze/jquery.ts';
import { Template } from '../blaze/template.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import { renderer } from '../spacebars/block.ts';
import { templateError } from '../spacebars/errors.ts';
import { Spacebars } from '../spacebars/index.ts';
import type { CompiledFile } from '../spacebars/tree.ts';
import { Body, setBodyAttributes } from './body.ts';
import { addClassicSpellings, includeLoginButtons } from './classic.ts';
import { statics } from './index.ts';

export function install(app: ClientApp, installed: PackageExports): PackageExports {
  environment.reportError = (error, during) => app.host.reportError(error, during);
  environment.connection = installed.Meteor as Connection;
  const jQuery = app.library('jquery') as JQueryStatic | undefined;
  if (jQuery) joinJQuery(jQuery);

  const body = new Body();

  /** What a compiled HTML file calls. */
  function define({ templates, bodies }: CompiledFile): void {
    if (environment.redraws)
      for (const { content } of [...templates, ...bodies]) includeLoginButtons(content);
    for (const { name, content, at } of templates) {
      if (Object.hasOwn(Template, name)) {
        throw templateError(
          `There are multiple templates named '${name}'. Each template needs a unique name.`,
          at,
        );
      }
      Reflect.set(Template, name, new Template(`Template.${name}`, renderer(content)));
    }
    for (const { attributes, content } of bodies) {
      body.addContent(renderer(content));
      app.startup(() => {
        setBodyAttributes(attributes);
        body.renderToDocument();
      });
    }
  }

  Object.assign(Template, statics, { body, __define__: define });
  if (app.dialect === 'classic') addClassicSpellings(app.release);

  const Handlebars = {
    registerHelper: Blaze.registerHelper,
    SafeString: Spacebars.SafeString,
    _escape: Blaze._escape,
  };
  return { Template: Blaze.Template, Blaze, UI: Blaze, Handlebars, Spacebars, HTML };
}
