#pragma once

#include "http/request_framer.h"

#include <QSslConfiguration>
#include <QTcpSocket>
#include <QTimer>

namespace billhook::http {

/// What QHttpServer is given in place of a client's socket. QHttpServer 6.4 has no limits and no
/// deadline, and mixes up requests that overlap, so this shows it only whole requests that are within
/// the limits, each after the last is answered. It is deleted when the client leaves.
class GuardedSocket : public QTcpSocket {
public:
    GuardedSocket(qintptr descriptor, const std::optional<QSslConfiguration>& tls, const Limits& limits,
                  RefusalPage refusalPage, QObject* parent);
    ~GuardedSocket() override;
    Q_DISABLE_COPY_MOVE(GuardedSocket)

    const QByteArray& target() const { return m_target; }
    /// Whether the connection closes after the reply that is now due.
    bool isLastReply() const { return m_request.isLast; }
    bool wantsBody() const { return !m_request.wantsNoBody; }
    void finishReply();

    qint64 bytesAvailable() const override;
    void disconnectFromHost() override;

protected:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* data, qint64 size) override;

private:
    enum class Stage { Reading, Answering, Refused };

    void advance();
    void refuse(const Refusal& refusal);

    std::unique_ptr<QTcpSocket> m_wire;
    QByteArray m_target;
    QTimer m_deadline;
    RequestFramer m_framer;
    RefusalPage m_refusalPage;
    RequestFramer::Whole m_request;
    Stage m_stage = Stage::Reading;
};

} // namespace billhook::http
