interface UrlOptions {
  secure?: boolean;
  replaceLocalhost?: boolean;
  rootUrl?: string;
}

const LOCAL = /^http:\/\/(localhost|127\.0\.0\.1)[:/]/;

/**
 * ### Meteor.absoluteUrl
 *
 * `Meteor.absoluteUrl([path], [{ secure, replaceLocalhost, rootUrl }])` is the full URL of a path in
 * the app. `Meteor.absoluteUrl.defaultOptions` holds the defaults.
 */
export function absoluteUrl(path?: string | UrlOptions, options?: UrlOptions): string {
  if (typeof path === 'object' && !options) return absoluteUrl('', path ?? {});
  const { rootUrl, secure, replaceLocalhost } = { ...absoluteUrl.defaultOptions, ...options };
  if (!rootUrl) throw new Error('Must pass options.rootUrl or set ROOT_URL in the server environment');

  const root = /^https?:\/\//i.test(rootUrl) ? rootUrl : `http://${rootUrl}`;
  let url = root.replace(/\/?$/, '/') + String(path ?? '').replace(/^\/+/, '');
  if (secure && !LOCAL.test(url)) url = url.replace(/^http:/, 'https:');
  return replaceLocalhost ? url.replace(/^http:\/\/localhost(?=[:/])/, 'http://127.0.0.1') : url;
}

absoluteUrl.defaultOptions = {} as UrlOptions;
