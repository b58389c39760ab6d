/** All that the page and Node share. Its data survives JSON, and its code needs neither a DOM nor Node. */
export * from './capture.ts';
export type * from './exploring.ts';
export type * from './fit.ts';
export * from './fold.ts';
export type * from './host.ts';
export * from './messages.ts';
export * from './portable.ts';
export type * from './settings.ts';
export * from './tasks.ts';
export * from './templates.ts';
