/** What a story sends on a socket, it sends once. Node sees to its requests, and cannot see these. */
let isMuted = false;

export function muteSockets(muted: boolean): void {
  isMuted = muted;
}

export function watchSockets(): void {
  const send = Reflect.get(WebSocket.prototype, 'send');
  WebSocket.prototype.send = function (data) {
    if (!isMuted) send.call(this, data);
  };
}
