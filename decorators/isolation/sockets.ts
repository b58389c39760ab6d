/** What a story sends on a socket, it sends once. Node sees to its requests, and cannot see these. */
export const sockets = { areMuted: false };

export function watchSockets(): void {
  const send = Reflect.get(WebSocket.prototype, 'send');
  WebSocket.prototype.send = function (data) {
    if (!sockets.areMuted) send.call(this, data);
  };
}
