#include "http/guarded_socket.h"

#include "billing/error.h"

#include <QSslSocket>

#include <sys/socket.h>

namespace billhook::http {
namespace {

// The most that is taken from the system before it is looked at, and left unsent before reading stops.
constexpr qint64 wireBuffer = 256 << 10;

std::unique_ptr<QTcpSocket> wireFor(qintptr descriptor, const std::optional<QSslConfiguration>& tls)
{
    if (!tls) {
        auto plain = std::make_unique<QTcpSocket>();
        plain->setSocketDescriptor(descriptor);
        return plain;
    }
    auto secure = std::make_unique<QSslSocket>();
    secure->setSocketDescriptor(descriptor);
    secure->setSslConfiguration(*tls);
    secure->startServerEncryption();
    return secure;
}

} // namespace

GuardedSocket::GuardedSocket(qintptr descriptor, const std::optional<QSslConfiguration>& tls,
                             const Limits& limits, RefusalPage refusalPage, QObject* parent)
    : QTcpSocket(parent),
      m_wire(wireFor(descriptor, tls)),
      m_framer(limits),
      m_refusalPage(std::move(refusalPage))
{
    m_wire->setReadBufferSize(wireBuffer);
    m_wire->setSocketOption(LowDelayOption, 1);
    setPeerAddress(m_wire->peerAddress());
    setSocketState(ConnectedState);
    setOpenMode(ReadWrite);

    m_deadline.setSingleShot(true);
    m_deadline.start(limits.patience);
    connect(&m_deadline, &QTimer::timeout, this, &QObject::deleteLater);
    connect(m_wire.get(), &QTcpSocket::disconnected, this, &QObject::deleteLater);
    connect(m_wire.get(), &QTcpSocket::readyRead, this, &GuardedSocket::advance);
    connect(m_wire.get(), &QTcpSocket::bytesWritten, this, &GuardedSocket::advance);
}

GuardedSocket::~GuardedSocket()
{
    m_wire->disconnect(this);
    m_wire->flush();
    m_wire->abort();
    setSocketState(UnconnectedState);
}

void GuardedSocket::advance()
{
    if (m_stage == Stage::Refused)
        m_wire->skip(m_wire->bytesAvailable());
    if (m_stage != Stage::Reading || m_wire->bytesToWrite() > wireBuffer)
        return;
    try {
        std::optional<RequestFramer::Whole> whole = m_framer.next();
        if (!whole) {
            m_framer.add(m_wire->readAll());
            whole = m_framer.next();
        }
        if (whole) {
            m_request = std::move(*whole);
            m_target = m_request.bytes.left(m_request.bytes.indexOf('\r')).split(' ').value(1);
            m_stage = Stage::Answering;
            m_deadline.stop();
            emit readyRead();
        } else if (m_framer.takeContinue()) {
            m_wire->write("HTTP/1.1 100 Continue\r\n\r\n");
        }
    } catch (const Refusal& refusal) {
        refuse(refusal);
    }
}

/// The next request is taken up once this reply is written, which the wire will signal.
void GuardedSocket::finishReply()
{
    m_deadline.start();
    if (m_request.isLast)
        m_wire->disconnectFromHost();
    else
        m_stage = Stage::Reading;
}

void GuardedSocket::refuse(const Refusal& refusal)
{
    const Response response = m_refusalPage(refusal);
    QByteArray head = "HTTP/1.1 " + QByteArray::number(response.status) + " Refused\r\nConnection: close\r\n";
    for (const auto& [name, value] : response.headers)
        head += name + ": " + value + "\r\n";
    m_stage = Stage::Refused;
    m_deadline.start();
    m_wire->write(head + "Content-Length: " + QByteArray::number(response.body.size()) + "\r\n\r\n"
                  + response.body);
    m_wire->flush();
    // Closing outright would reset a client that is still sending, and it would never read why.
    shutdown(static_cast<int>(m_wire->socketDescriptor()), SHUT_WR);
    m_wire->skip(m_wire->bytesAvailable());
}

/// QHttpServer calls this for a request that it cannot parse.
void GuardedSocket::disconnectFromHost()
{
    refuse({400, Text::tr("This is not a well-formed HTTP/1 request.")});
}

qint64 GuardedSocket::bytesAvailable() const
{
    return QTcpSocket::bytesAvailable() + m_request.bytes.size();
}

qint64 GuardedSocket::readData(char* data, qint64 most)
{
    const qint64 size = std::min(most, m_request.bytes.size());
    std::copy_n(m_request.bytes.constData(), size, data);
    m_request.bytes.remove(0, size);
    return size;
}

qint64 GuardedSocket::writeData(const char* data, qint64 size)
{
    return m_wire->state() == ConnectedState ? m_wire->write(data, size) : size;
}

} // namespace billhook::http
