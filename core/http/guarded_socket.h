#pragma once

#include "http/request_framer.h"

#include <QTcpSocket>
#include <QTimer>

namespace billhook::http {

class ConnectionLimiter;

/// The socket that QHttpServer is given in place of a client's. QHttpServer 6.4 has no limits and no
/// deadline, and mixes up overlapping requests, so this passes on only complete requests within the limits,
/// each after the previous one is answered. It is deleted once the client has left and no reply is due, so
/// that disconnecting is no way around the limits.
class GuardedSocket : public QTcpSocket {
public:
    using Moment = std::chrono::steady_clock::time_point;

    GuardedSocket(qintptr descriptor, ConnectionLimiter& limiter);
    ~GuardedSocket() override;
    Q_DISABLE_COPY_MOVE(GuardedSocket)

    /// The request's target, headers and body. QHttpServer is shown only the request line, since it reads a
    /// byte at a time and keeps copies for as long as the connection lasts.
    Request takeRequest();
    /// Whether the connection closes after the reply that is now due.
    bool isLastReply() const { return m_request.isLast; }
    bool wantsBody() const { return !m_request.wantsNoBody; }
    void finishReply();
    /// Closes the connection in place of the reply that is due.
    void hangUp();

    /// When the server began waiting for the client. Moment::max() while the client waits for the server.
    Moment waitingSince() const { return m_stage == Stage::Answering ? Moment::max() : m_waitingSince; }
    /// The memory that an unfinished request takes.
    qsizetype arriving() const { return m_stage == Stage::Reading ? m_framer.held() : 0; }
    /// The memory that answering the current request may take.
    qsizetype answering() const { return m_stage == Stage::Answering ? m_weight : 0; }
    void refuse(const Refusal& refusal);
    /// Sends 408 to a client whose request is unfinished.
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
    std::unique_ptr<QTcpSocket> m_socket;
    QByteArray m_unread; ///< The bytes that QHttpServer has not read yet.
    QTimer m_deadline;
    Moment m_waitingSince;
    RequestFramer m_framer;
    RequestFramer::Whole m_request;
    qsizetype m_weight = 0;
    Stage m_stage = Stage::Idle;
};

} // namespace billhook::http
