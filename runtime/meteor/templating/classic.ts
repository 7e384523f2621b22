/** The spellings of releases before Meteor 1.0, and their habit of calling `rendered` again. */
import { environment } from '../blaze/environment.ts';
import { Blaze } from '../blaze/index.ts';
import { Template, TemplateView } from '../blaze/template.ts';
import type { View } from '../blaze/view.ts';
import { fallbackTemplates } from '../spacebars/names.ts';
import type { TreeNode } from '../spacebars/tree.ts';
import { Tracker } from '../tracker/index.ts';
import { statics } from './index.ts';

export function addClassicSpellings(release: string): void {
  environment.classic = true;
  // Blaze keeps every element that it can, so these three have nothing left to do.
  Object.assign(Template.prototype, { preserve() {} });
  for (const name of ['constant', 'isolate']) {
    const passThrough = new Template(name, function () {
      return (this as TemplateView).templateContentBlock;
    });
    fallbackTemplates.set(name, passThrough);
  }
  Object.assign(Blaze, {
    body: Reflect.get(Template, 'body'),
    getElementData: Blaze.getData,
    _templateInstance: statics.instance,
    _parentData: statics.parentData,
  });
  environment.redraws = /(?:^|@)0\.[0-7](?!\d)/.test(release);
  if (environment.redraws) environment.updated = (view) => renderedAgain(view as View);
}

/** Before 0.8 the login buttons were a helper, written `{{loginButtons}}`. This makes each an inclusion. */
export function includeLoginButtons(nodes: TreeNode[] = []): void {
  nodes.forEach((node, index) => {
    if (typeof node === 'string') return;
    if (node.kind === 'element') includeLoginButtons(node.children);
    else if ('content' in node)
      [node.content, node.otherwise].forEach((branch) => includeLoginButtons(branch));
    else if (node.kind === 'value' && node.call.path.join() === 'loginButtons') {
      const data = { kind: 'object', keywords: node.call.keywords } as const;
      nodes[index] = { kind: 'include', template: { ...node.call, keywords: [] }, data };
    }
  });
}

const due = new Set<TemplateView>();

/** Before 0.8 a template was drawn anew on each change inside it, and apps redraw their plugins in `rendered`. */
function renderedAgain(changed: View): void {
  for (let view: View | null = changed; view; view = view._container) {
    if (!(view instanceof TemplateView) || due.has(view)) continue;
    const instance = view;
    due.add(instance);
    Tracker.afterFlush(() => {
      due.delete(instance);
      if (!instance.isDestroyed) instance._tell('rendered');
    });
  }
}
