import { instrument } from './instrument.ts';

export default function recordLoader(code: string): string {
  return instrument(code) ?? code;
}
