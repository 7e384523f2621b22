/** `Template.body`: the `<body>` elements of all files, joined, and rendered into the page at start-up. */
import { decode } from '../blaze/html.ts';
import { render } from '../blaze/render.ts';
import { Template } from '../blaze/template.ts';
import { View, type RenderFunction } from '../blaze/view.ts';

export class Body extends Template {
  /** Its view, once it is on the page. */
  declare view: View | undefined;
  readonly #contents: RenderFunction[];

  constructor() {
    const contents: RenderFunction[] = [];
    super('body', function () {
      return contents.map((content) => content.call(this));
    });
    this.#contents = contents;
  }

  addContent(content: RenderFunction): void {
    this.#contents.push(content);
  }

  renderToDocument(): void {
    this.view ??= render(this, document.body);
  }

  override _helper(name: string): unknown {
    return name === 'view' && this.view instanceof View ? undefined : super._helper(name);
  }
}

export function setBodyAttributes(attributes: [name: string, html: string][]): void {
  for (const [name, html] of attributes) document.body.setAttribute(name, html.replace(/&#?\w+;/g, decode));
}
