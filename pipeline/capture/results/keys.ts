import type { Frame, LocatedMessage } from '../../../decorators/types.ts';

export const keyOf = ({ namespace, key }: { namespace: string; key: string }): string => `${namespace}\0${key}`;

export const boxedIn = ({ messages }: Frame): LocatedMessage[] => messages.filter(({ boxes }) => boxes.length > 0);
