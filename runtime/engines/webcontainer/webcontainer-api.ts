/** StackBlitz's library, in a chunk of its own that is fetched only when this engine is chosen. */
export { configureAPIKey, WebContainer } from '@webcontainer/api';
