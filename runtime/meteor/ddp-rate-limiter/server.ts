import { defaultServer } from '../ddp-server/default.ts';
import type { PackageExports, ServerApp } from '../package.ts';
import { DDPRateLimiter } from './index.ts';

export function install(app: ServerApp): PackageExports {
  if (app.packages.has('ddp-server')) defaultServer().gate = DDPRateLimiter.gate;
  return { DDPRateLimiter };
}
