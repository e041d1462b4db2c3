#include "http/request_framer.h"
#include "tests/fuzz/targets.h"

namespace billhook::fuzz {
namespace {

/// Small enough for short inputs to reach them.
constexpr http::Limits tightLimits{.headerBytes = 256, .bodyBytes = 128};

struct Framed {
    QList<http::RequestFramer::Whole> requests{};
    int refusal = 0;

    bool operator==(const Framed&) const = default;
};

Framed framedFrom(const QByteArrayList& pieces, const http::Limits& limits = tightLimits)
{
    http::RequestFramer framer(limits);
    Framed framed;
    try {
        for (const QByteArray& piece : pieces) {
            framer.add(piece);
            while (const auto whole = framer.next())
                framed.requests << *whole;
            // A head, a body, and a chunk's line or the trailers.
            require(framer.held() <= 2 * limits.headerBytes + limits.bodyBytes + 1024,
                    "what is held is bounded");
        }
    } catch (const http::Refusal& refusal) {
        framed.refusal = refusal.status;
    }
    return framed;
}

} // namespace

/// The input is all that a client sends on one connection.
void fuzzFramer(const QByteArray& input)
{
    const Framed framed = framedFrom({input});
    for (const qsizetype size : {1, 7})
        require(framedFrom(piecesOf(input, size)) == framed, "it does not matter how the bytes are split");

    for (const auto& request : framed.requests) {
        require(request.head.size() <= tightLimits.headerBytes
                    && request.body.size() <= tightLimits.bodyBytes,
                "a request is within the limits");
        const QByteArray head = request.head.toLower();
        require(!head.contains("\ncontent-length:") && !head.contains("\ntransfer-encoding:"),
                "no later parser is told of a body");
        const QByteArray length = "Content-Length: " + QByteArray::number(request.body.size()) + "\r\n\r\n";
        const auto again = framedFrom({request.head + length + request.body}, {}).requests;
        require(again.size() == 1 && again[0].head == request.head && again[0].body == request.body,
                "the plain form reads as the same request");
    }
}

} // namespace billhook::fuzz
