/** The replies that exploring makes up. Each has what the commonest clients look for. */
import type { Answer } from '../protocol/index.ts';

export interface Call {
  url: string;
  readBody(): Promise<string>;
  /** Has the request answered as it would be without us. */
  send(): Promise<Response>;
}

const TOTAL = /^(?:total|count|size$)|(?:count|total)$/i;
const JSON_TYPE = { 'content-type': 'application/json' };

export const never = new Promise<never>(() => undefined);

export async function makeUp(answer: Answer, call: Call): Promise<Response> {
  const response = await REPLIES[answer](call);
  return Object.defineProperty(response, 'url', { value: call.url });
}

const REPLIES: Record<Answer, (call: Call) => Response | Promise<Response>> = {
  // Most servers answer a write with the record that they have stored.
  success: async (call) => Response.json(jsonIn(await call.readBody()) ?? {}),
  error: () => failure(500, 'Internal Server Error'),
  // 401 would sign the user out.
  refusal: () => failure(403, 'Forbidden'),
  silence: () => never,
  async empty(call) {
    const real = await call.send();
    const data = jsonIn(await real.clone().text());
    return data ? new Response(JSON.stringify(emptied(data)), { status: real.status, headers: JSON_TYPE }) : real;
  },
};

const failure = (status: number, message: string): Response =>
  Response.json({ status, message, error: message, errors: [{ message }] }, { status, statusText: message });

export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const hasList = (data: unknown): boolean =>
  Array.isArray(data) ? data.length > 0 : typeof data === 'object' && Object.values(data ?? {}).some(hasList);

/** A count beside a list goes to 0 with it: `{ items: [], total: 0 }`. */
function emptied(data: unknown): unknown {
  if (Array.isArray(data)) return [];
  if (!hasList(data)) return data;
  const isTotal = (name: string, value: unknown): boolean => typeof value === 'number' && TOTAL.test(name);
  const entries = Object.entries(data as Record<string, unknown>);
  return Object.fromEntries(entries.map(([name, value]) => [name, isTotal(name, value) ? 0 : emptied(value)]));
}
