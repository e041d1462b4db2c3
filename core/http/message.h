#pragma once

#include <QHash>
#include <QString>

#include <chrono>
#include <functional>

namespace billhook::http {

struct Limits {
    qsizetype headerBytes = 32 << 10;
    qsizetype bodyBytes = 4 << 20;
    /// A request of up to this size is admitted whatever the others have taken.
    qsizetype smallBytes = 64 << 10;
    /// The memory that larger requests share while they arrive, and as much again while they are answered.
    qsizetype budgetBytes = 24 << 20;
    /// The time allowed for a request to arrive, from its first byte.
    std::chrono::milliseconds deadline = std::chrono::seconds(10);
    /// The time allowed for an idle connection to begin a request.
    std::chrono::milliseconds idleTimeout = std::chrono::seconds(30);
    qsizetype connections = 512;
    /// How long a client may keep the server waiting before it can be dropped for a new one.
    std::chrono::milliseconds grace = std::chrono::milliseconds(500);
};

struct Request {
    QByteArray method{};
    QByteArray target{}; ///< Path and query, byte for byte as they were sent.
    QString path{};
    QByteArray query{};                      ///< Still encoded.
    QHash<QByteArray, QByteArray> headers{}; ///< By lower-case name.
    QByteArray body{};
};

struct Response {
    int status = 200;
    QByteArray body{};
    QList<std::pair<QByteArray, QByteArray>> headers{};

    /// Closes the connection instead of answering.
    static Response hangUp() { return {0}; }
};

/// Why a request never reached a route.
struct Refusal {
    int status = 400;
    QString reason{};
};

/// Sends the response. Call it once, now or later, on the server's thread. Does nothing if the client left.
using Reply = std::function<void(const Response&)>;
using Handler = std::function<void(const Request&, const Reply&)>;
using RefusalPage = std::function<Response(const Refusal&)>;

} // namespace billhook::http
