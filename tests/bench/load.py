"""Posts signed webhooks. It shares two cores with what it measures, so it does as little as it can."""
import hmac
import re
import select
import socket
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from workspace import SECRET

LENGTH = re.compile(rb"(?i)content-length: *(\d+)")


@dataclass
class Pace:
    rate: float
    p99_ms: float


def signature(body: bytes) -> str:
    at = int(time.time())
    return f"t={at},v1={hmac.digest(SECRET.encode(), b'%d.%s' % (at, body), 'sha256').hex()}"


def signed(bodies: Iterable[bytes]) -> Iterator[bytes]:
    for body in bodies:
        yield (b"POST /stripe/webhook HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n"
               b"Stripe-Signature: %s\r\nContent-Length: %d\r\n\r\n%s" % (signature(body).encode(), len(body), body))


def at_most(per_second: int, requests: Iterable[bytes]) -> Iterator[bytes]:
    began = time.perf_counter()
    for number, request in enumerate(requests):
        if (early := began + number / per_second - time.perf_counter()) > 0.001:
            time.sleep(early)
        yield request


def read_answer(wire: socket.socket) -> None:
    answer = wire.recv(4096)
    while (end := answer.find(b"\r\n\r\n")) < 0 or len(answer) < end + 4 + int(LENGTH.search(answer)[1]):
        if not (more := wire.recv(4096)):
            raise SystemExit("The server hung up.")
        answer += more
    if answer[9:12] != b"200":
        raise SystemExit(f"An event was refused: {answer.decode()}")


def post(port: int, requests: Iterable[bytes], connections: int = 32) -> Pace:
    """Each connection sends its next request when its last is answered. Any answer but 200 ends the run."""
    queue, poll, waiting, waits = iter(requests), select.epoll(), {}, []

    def send_next(wire: socket.socket) -> None:
        if request := next(queue, None):
            waiting[wire.fileno()] = wire, time.perf_counter()
            wire.sendall(request)
        else:
            wire.close()

    wires = [socket.create_connection(("127.0.0.1", port)) for _ in range(connections)]
    began = time.perf_counter()
    for wire in wires:
        wire.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        poll.register(wire, select.EPOLLIN)
        send_next(wire)
    while waiting:
        for descriptor, _ in poll.poll():
            wire, sent = waiting.pop(descriptor)
            read_answer(wire)
            waits.append(time.perf_counter() - sent)
            send_next(wire)
    return Pace(len(waits) / (time.perf_counter() - began), 1000 * sorted(waits)[len(waits) * 99 // 100])
