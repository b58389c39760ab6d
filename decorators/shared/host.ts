/**
 * The page's line to Node. Node keeps one evaluation open, which the page answers with its next call or
 * with its result. That is one protocol message each way, where a Playwright binding takes several.
 */
import { messageOf, type Host, type HostCall, type PageMessage } from '../protocol/index.ts';

class Line {
  private readonly calls: HostCall[] = [];
  private readonly awaitingAnswer: ((answer: unknown) => void)[] = [];
  private ending: PageMessage | undefined;
  private deliver: (() => void) | undefined;

  /** Begins a piece of work for Node. Like `answer`, it resolves to the page's next message. */
  start(work: Promise<unknown>): Promise<PageMessage> {
    this.ending = undefined;
    void work
      .then((result) => (this.ending = { result }))
      .catch((error: unknown) => (this.ending = { error: messageOf(error) }))
      .finally(() => this.deliver?.());
    return this.nextMessage();
  }

  answer(answers: unknown[]): Promise<PageMessage> {
    for (const answer of answers) this.awaitingAnswer.shift()?.(answer);
    return this.nextMessage();
  }

  send(...call: HostCall): Promise<unknown> {
    this.calls.push(call);
    this.deliver?.();
    return new Promise((resolve) => this.awaitingAnswer.push(resolve));
  }

  /** Calls that are made together travel together. */
  private async nextMessage(): Promise<PageMessage> {
    if (this.calls.length === 0 && !this.ending) await new Promise<void>((resolve) => (this.deliver = resolve));
    return this.calls.length > 0 ? { calls: this.calls.splice(0) } : (this.ending as PageMessage);
  }
}

export const line = new Line();

/** Each of its methods runs in Node. */
export const host = new Proxy({} as Host, { get: (_host, method: keyof Host) => line.send.bind(line, method) });
