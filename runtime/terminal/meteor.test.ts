import { PassThrough } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { runMeteorProcess } from './process.ts';
import { enterLine, runPrompt } from './prompt.ts';
import { fakeProject, openTerminal } from './testing/terminal.ts';

function open(packages?) {
  const terminal = openTerminal(400);
  const project = fakeProject(packages);
  void runPrompt(terminal.editor, project);
  return { ...terminal, project, packages: () => project.files().get('.meteor/packages') };
}

describe('meteor add and remove', () => {
  it('keep comments, versions and order', async () => {
    const { type, packages } = open('# mine\nmongo@2.0.0 # data\ninsecure@1.0.7  # for now\ntracker');
    expect(await type('meteor remove insecure && meteor add check@1 mongo\r')).toContain('insecure: removed');
    expect(packages()).toBe('# mine\nmongo@2.0.0 # data\ntracker\ncheck\n');
  });

  it('read a file that was saved as UTF-16 with CRLF', async () => {
    const { type, packages } = open(new Uint8Array(Buffer.from('\ufeffinsecure\r\nmongo\r\n', 'utf16le')));
    await type('meteor remove insecure\r');
    expect(packages()).toBe('mongo\n');
  });

  it('write out the default list for a project that has none', async () => {
    const { type, packages } = open();
    await type('meteor remove insecure\r');
    expect(packages()).toContain('autopublish\n');
    expect(packages()).not.toContain('insecure');
  });

  it('change nothing if one name is wrong', async () => {
    const { type, project } = open('mongo\n');
    const screen = await type(
      'meteor add check iron:router && meteor reset\rmeteor remove mongo chekc\rmeteor add\r',
    );
    expect(screen).toMatch(/iron:router is not available[^]*chekc is not in[^]*Name a package/);
    expect(project.writePackages).not.toHaveBeenCalled();
    expect(project.resetDatabase).not.toHaveBeenCalled();
  });

  it('say when another package keeps one loaded', async () => {
    expect(await open('mongo\ncheck\n').type('meteor remove check\r')).toContain('because mongo needs it');
  });

  it('complete what can be removed or added', async () => {
    const { type } = open('insecure\nautopublish\n');
    expect(await type('me\trem\ti\t')).toBe('$ meteor remove insecure');
    expect(await type('\x15meteor add au\t')).toBe('$ meteor add audit-argument-checks');
  });
});

describe('the other commands', () => {
  it.each([
    ['meteor list', /^mongo +Collections/m],
    ['meteor list --tree', /^mongo\n {2}allow-deny/m],
    ['meteor search password', /^accounts-password/m],
    ['$ meteor reset', /database was emptied/],
    ['meteor add --help', /meteor add <package…> +Add/],
    ['meteor --version', /METEOR@3/],
    ['meteor', /already running/],
    ['meteor deploy x.example.com', /export it as a zip/],
    ['meteor npm install', /Nothing is installed/],
    ['meteor constructor', /not a meteor command/],
    ['db.lists.find()', /first type "meteor mongo"/],
    ['ls', /command not found.*WebContainer/],
  ])('%s answers', async (line, expected) => {
    expect(await open('mongo\n').type(`${line}\r`)).toMatch(expected);
  });
});

describe('the shells', () => {
  it('wait for an unfinished input, complete names, and leave on exit', async () => {
    const { type, project } = open();
    const screen = await type('meteor mongo\rdb.lis\t.insertO\t({\rn: 1 })\rexit\r');
    expect(project.mongo).toHaveBeenLastCalledWith('db.lists.insertOne({\nn: 1 })');
    expect(screen).toMatch(/\n {4}\.\.\. n: 1 }\)\ndone\nmeteor> exit\n\$$/);
  });

  it('complete the server’s names, and show its errors', async () => {
    const { type, project } = open();
    expect(await type('meteor shell\rMath.flo\t(1.5)\r')).toMatch(/> Math.floor\(1.5\)\n1\n>$/);
    project.evaluate.mockRejectedValueOnce(new Error('The server is not running.'));
    expect(await type('1\r')).toMatch(/not running.\n>$/);
  });

  it('stop waiting on Ctrl+C', async () => {
    const { type, project } = open();
    project.evaluate.mockReturnValueOnce(new Promise(() => {}));
    await type('meteor shell\rnever\r');
    expect(await type('\x032 + 2\r')).toMatch(/\^C\n> 2 \+ 2\n4\n>$/);
  });

  it('give way to a meteor command that a lesson runs', async () => {
    const { editor, type, project } = open();
    await type('meteor mongo\rhalf typed');
    enterLine(editor, 'meteor reset');
    await type();
    expect(project.resetDatabase).toHaveBeenCalledOnce();
  });
});

describe('meteor as a process', () => {
  const streams = () => ({
    stdin: Object.assign(new PassThrough(), { setRawMode: vi.fn() }),
    stdout: new PassThrough(),
  });

  it('reads a shell’s input to its end, and restores the terminal', async () => {
    const [project, io] = [fakeProject(), streams()];
    io.stdin.end('db.a.find()\ndb.b.find()');
    expect(await runMeteorProcess(['mongo'], project, io)).toBe(0);
    expect(project.mongo.mock.calls).toEqual([['db.a.find()'], ['db.b.find()']]);
    expect(io.stdin.setRawMode.mock.calls).toEqual([[true], [false]]);
  });

  it('fails with 1', async () => {
    expect(await runMeteorProcess(['add', 'nope'], fakeProject(), streams())).toBe(1);
  });
});
