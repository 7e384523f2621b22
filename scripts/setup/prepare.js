// An install from a git URL has to build. npm also runs this before each `npx bolide` in a checkout, so it builds only once.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('dist/cli/main.js')) execSync('npm run build', { stdio: 'inherit' });
