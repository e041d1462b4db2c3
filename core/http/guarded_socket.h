#pragma once

#include "http/request_framer.h"

#include <QTcpSocket>
#include <QTimer>

namespace billhook::http {

class ConnectionLimiter;

/// What QHttpServer is given in place of a client's socket. QHttpServer 6.4 has no limits and no
/// deadline, and mixes up requests that overlap, so this shows it only whole requests that are within
/// the limits, each after the last is answered. It is deleted once the client has left and no reply is due,
/// so that hanging up is no way around the limits.
class GuardedSocket : public QTcpSocket {
public:
    using Moment = std::chrono::steady_clock::time_point;

    GuardedSocket(qintptr descriptor, ConnectionLimiter& limiter);
    ~GuardedSocket() override;
    Q_DISABLE_COPY_MOVE(GuardedSocket)

    /// Its target, headers and body. QHttpServer is shown only the request line, since it reads a byte at
    /// a time and keeps copies for as long as the connection lasts.
    Request takeRequest();
    /// Whether the connection closes after the reply that is now due.
    bool isLastReply() const { return m_request.isLast; }
    bool wantsBody() const { return !m_request.wantsNoBody; }
    void finishReply();

    /// Since when the client has kept the server waiting. It is never while it is the other way round.
    Moment waitingSince() const { return m_stage == Stage::Answering ? Moment::max() : m_waitingSince; }
    /// The memory that an unfinished request takes.
    qsizetype arriving() const { return m_stage == Stage::Reading ? m_framer.held() : 0; }
    /// The memory that answering its request may take.
    qsizetype answering() const { return m_stage == Stage::Answering ? m_weight : 0; }
    void refuse(const Refusal& refusal);
    /// Tells a client that has begun a request that it took too long.
    void stopWaiting();

    qint64 bytesAvailable() const override;
    void disconnectFromHost() override;

protected:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* data, qint64 size) override;

private:
    enum class Stage { Idle, Reading, Answering, Closing };

    void waitIn(Stage stage);
    void advance();
    void present(RequestFramer::Whole request);
    void onDeadline();
    void onHangUp();

    ConnectionLimiter& m_limiter;
    std::unique_ptr<QTcpSocket> m_wire;
    QByteArray m_unread; ///< By QHttpServer.
    QTimer m_deadline;
    Moment m_waitingSince;
    RequestFramer m_framer;
    RequestFramer::Whole m_request;
    qsizetype m_weight = 0;
    Stage m_stage = Stage::Idle;
};

} // namespace billhook::http
