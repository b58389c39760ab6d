import { createHash } from 'node:crypto';

/** 96 bits of SHA-256: ample for telling contents apart, and short enough to store thousands. */
export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

export const hashOfData = (data: unknown): string => hashOf(JSON.stringify(data) ?? '');
