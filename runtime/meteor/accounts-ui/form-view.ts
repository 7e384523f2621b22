/** Shows a form, checks it, sends it once at a time, and says what went wrong beside the button. */
import type { TemplateEvent } from '../blaze/event-object.ts';
import { Tag, type Attributes } from '../blaze/html.ts';
import { Blaze } from '../blaze/index.ts';
import { Template } from '../blaze/template.ts';
import type { Content } from '../blaze/view.ts';
import { ReactiveVar } from '../reactive-var/index.ts';
import { Tracker } from '../tracker/index.ts';
import type { Field, Form, Values } from './forms.ts';

export const tag = (name: string, attributes: Attributes, ...children: Content[]): Tag =>
  new Tag(name, attributes, children);

/** Content that is drawn again when what it reads changes. */
export const live = (render: () => Content): Content => Blaze.View(render);

export const button = (id: string, className: string, label: Content): Tag =>
  tag('button', { type: 'button', id, class: className }, label);

interface Problem {
  /** The form that it is about. It is not shown on any other. */
  title: string;
  message: string;
  fieldId?: string;
}

/** `current` may give another form at any time. */
export function formTemplate(current: () => Form, succeeded: (form: Form) => void): Template {
  const busy = new ReactiveVar(false);
  const lastProblem = new ReactiveVar<Problem | null>(null);
  const problem = () => (lastProblem.get()?.title === current().title ? lastProblem.get() : null);

  function fieldRow(): Tag {
    const field = () => Blaze.getData() as Field;
    const id = Tracker.nonreactive(field)._id;
    const isWrong = () => problem()?.fieldId === id;
    return tag(
      'div',
      { id: `${id}-label-and-input` },
      tag(
        'label',
        { id: `${id}-label`, for: id },
        live(() => field().label),
      ),
      tag('input', {
        id,
        type: () => field().type,
        autocomplete: () => field().autocomplete,
        autocapitalize: 'none',
        spellcheck: 'false',
        'aria-invalid': isWrong,
        'aria-describedby': () => isWrong() && 'login-form-message',
      }),
    );
  }

  const template = new Template('Template._loginForm', () =>
    tag(
      'form',
      { class: 'login-form login-password-form', novalidate: '' },
      Blaze.Each(() => current().fields, fieldRow),
      tag(
        'div',
        { id: 'login-form-message', role: 'alert' },
        live(() => problem() && tag('div', { class: 'message error-message' }, problem()!.message)),
      ),
      tag(
        'button',
        {
          id: () => current().button.id,
          class: 'login-button login-button-form-submit',
          'aria-disabled': () => busy.get(),
        },
        live(() => current().button.label),
      ),
    ),
  );

  function submit(element: HTMLFormElement): void {
    const form = current();
    const inputOf = (field: Field) => element.querySelector<HTMLInputElement>(`#${field._id}`)!;
    const values: Values = {};
    for (const field of form.fields) {
      values[field.name] = field.type === 'password' ? inputOf(field).value : inputOf(field).value.trim();
    }
    for (const field of form.fields) {
      const message = field.check?.(values[field.name]!, values);
      if (!message) continue;
      lastProblem.set({ title: form.title, message, fieldId: field._id });
      return inputOf(field).focus();
    }
    lastProblem.set(null);
    busy.set(true);
    form.send(values, (error) => {
      busy.set(false);
      if (error)
        lastProblem.set({ title: form.title, message: error.reason || error.message || 'Unknown error' });
      else succeeded(form);
    });
  }

  template.events({
    submit(event) {
      // The app's own `submit form` handlers are not meant for this form.
      (event as TemplateEvent).preventDefault();
      (event as TemplateEvent).stopPropagation();
      if (!busy.get()) submit((event as TemplateEvent).target as HTMLFormElement);
    },
  });
  template.onDestroyed(() => lastProblem.set(null));
  return template;
}
