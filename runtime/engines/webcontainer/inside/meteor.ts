/** The entry of the `webcontainer-meteor` library: the `meteor` command on the shell's path. */
import { mkdir, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { readProject } from '../../../build/read-project.ts';
import { runMeteorProcess } from '../../../terminal/process.ts';
import type { TerminalProject } from '../../../terminal/project.ts';
import type { TerminalRequest } from '../layout.ts';

const { BOLIDE_PROJECT: root = '.', BOLIDE_TERMINAL: url = '', BOLIDE_TOKEN: token = '' } = process.env;

/** Asks the page, through the gateway. */
function ask<Answer>(name: TerminalRequest['name'], input = ''): Promise<Answer> {
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers: { authorization: token }, agent: false }, (response) => {
      let body = '';
      response.setEncoding('utf8').on('data', (text: string) => (body += text));
      response.on('end', () =>
        response.statusCode === 200 ? resolve(JSON.parse(body) as Answer) : reject(new Error(body)),
      );
    })
      .on('error', reject)
      .end(JSON.stringify({ name, input }));
  });
}

const project: TerminalProject = {
  files: () => readProject(root),
  async writePackages(text) {
    await mkdir(`${root}/.meteor`, { recursive: true });
    await writeFile(`${root}/.meteor/packages`, text);
  },
  resetDatabase: () => ask('resetDatabase'),
  mongo: (input) => ask('mongo', input),
  evaluate: (code) => ask('evaluate', code),
};

void runMeteorProcess(process.argv.slice(2), project, process).then((code) => (process.exitCode = code));
