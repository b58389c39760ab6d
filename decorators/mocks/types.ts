/** The little that we use of Mock Service Worker. */

/** What `setupWorker` returns, from version 1 to 3. */
export interface MockWorker {
  listHandlers(): readonly object[];
  use(...handlers: object[]): void;
  resetHandlers(...handlers: object[]): void;
  restoreHandlers(): void;
}

/** A request as versions 2 and 3 show it to a handler. */
export interface MockRequest {
  request: Request;
}

/** Null if the handler is not for this request. Without a response, the next handler is call. */
export type MockResult = { response?: Response } | null;

export interface RequestHandler {
  /** `header` is such as "GET http://localhost:3000/user", or "query User (origin: http://localhost:3000/graphql)". */
  info: { header: string };
  test(call: MockRequest): Promise<boolean>;
  run(call: MockRequest, ...rest: unknown[]): Promise<MockResult>;
  log(): unknown;
}
