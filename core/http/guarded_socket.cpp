#include "http/guarded_socket.h"

#include "base/json.h"
#include "http/connection_limiter.h"

#include <QSslSocket>

#include <sys/socket.h>

namespace billhook::http {
namespace {

// The most that is taken from the system before it is looked at, and left unsent before reading stops.
constexpr qint64 wireBuffer = 16 << 10;
// QHttpServer keeps several copies of the last request line until the connection closes.
constexpr qsizetype longestKeptLine = 8 << 10;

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

/// Parsed JSON can be a hundred times the size of its text, so what makes it grow is counted too.
qsizetype weightOf(const RequestFramer::Whole& request)
{
    const QByteArray& body = request.body;
    return request.head.size() + body.size() + 256 * (countOf('{', body) + countOf('[', body))
           + 32 * countOf(',', body);
}

} // namespace

GuardedSocket::GuardedSocket(qintptr descriptor, ConnectionLimiter& limiter)
    : QTcpSocket(&limiter),
      m_limiter(limiter),
      m_socket(wireFor(descriptor, limiter.tls)),
      m_framer(limiter.limits)
{
    m_socket->setReadBufferSize(wireBuffer);
    m_socket->setSocketOption(LowDelayOption, 1);
    setPeerAddress(m_socket->peerAddress());
    setSocketState(ConnectedState);
    setOpenMode(ReadWrite);

    m_deadline.setSingleShot(true);
    waitIn(Stage::Idle);
    connect(&m_deadline, &QTimer::timeout, this, &GuardedSocket::onDeadline);
    connect(m_socket.get(), &QTcpSocket::disconnected, this, &GuardedSocket::onHangUp);
    connect(m_socket.get(), &QTcpSocket::readyRead, this, &GuardedSocket::advance);
    connect(m_socket.get(), &QTcpSocket::bytesWritten, this, &GuardedSocket::advance);
}

GuardedSocket::~GuardedSocket()
{
    m_socket->disconnect(this);
    m_socket->flush();
    m_socket->abort();
    setSocketState(UnconnectedState);
}

void GuardedSocket::waitIn(Stage stage)
{
    m_stage = stage;
    m_waitingSince = Moment::clock::now();
    m_deadline.start(stage == Stage::Reading ? m_limiter.limits.deadline : m_limiter.limits.idleTimeout);
}

void GuardedSocket::advance()
{
    if (m_stage == Stage::Closing)
        m_socket->skip(m_socket->bytesAvailable());
    if (m_stage == Stage::Closing || m_stage == Stage::Answering || m_socket->bytesToWrite() > wireBuffer)
        return;
    try {
        std::optional<RequestFramer::Whole> whole = m_framer.next();
        if (!whole) {
            m_framer.add(m_socket->readAll());
            whole = m_framer.next();
        }
        if (whole)
            return present(std::move(*whole));
    } catch (const Refusal& refusal) {
        return refuse(refusal);
    }
    if (m_stage == Stage::Idle && m_framer.held() > 0)
        waitIn(Stage::Reading);
    if (m_framer.takeContinue())
        m_socket->write("HTTP/1.1 100 Continue\r\n\r\n");
    if (arriving() > m_limiter.limits.smallBytes)
        m_limiter.keepWithinBudget();
}

void GuardedSocket::present(RequestFramer::Whole request)
{
    m_weight = weightOf(request);
    m_limiter.checkRoomToAnswer(m_weight);
    m_request = std::move(request);
    const qsizetype lineSize = m_request.head.indexOf('\n') + 1;
    m_unread = m_request.head.left(lineSize) + "\r\n";
    m_request.isLast |= lineSize > longestKeptLine;
    m_stage = Stage::Answering;
    m_deadline.stop();
    m_limiter.updateAccepting();
    emit readyRead();
}

Request GuardedSocket::takeRequest()
{
    const QByteArrayList lines = std::exchange(m_request.head, {}).chopped(1).split('\n');
    Request request{.target = lines.first().split(' ').value(1), .body = std::exchange(m_request.body, {})};
    for (const QByteArray& line : lines.mid(1)) {
        const qsizetype colon = line.indexOf(':');
        request.headers.insert(line.left(colon).toLower(), line.mid(colon + 1).trimmed());
    }
    request.headers.insert("content-length", QByteArray::number(request.body.size()));
    return request;
}

/// The next request is taken up once this reply is written, which the wire will signal.
void GuardedSocket::finishReply()
{
    const bool hasLeft = m_socket->state() != ConnectedState;
    waitIn(hasLeft || m_request.isLast ? Stage::Closing : Stage::Idle);
    m_request = {};
    if (hasLeft)
        deleteLater();
    else if (m_stage == Stage::Closing)
        m_socket->disconnectFromHost();
}

void GuardedSocket::hangUp()
{
    m_request.isLast = true;
    finishReply();
}

void GuardedSocket::stopWaiting()
{
    if (m_stage == Stage::Reading)
        refuse({408, Text::tr("The request was not finished in time.")});
}

void GuardedSocket::onDeadline()
{
    m_stage == Stage::Reading ? stopWaiting() : deleteLater();
}

void GuardedSocket::onHangUp()
{
    m_stage == Stage::Answering ? m_deadline.start(m_limiter.limits.idleTimeout) : deleteLater();
}

void GuardedSocket::refuse(const Refusal& refusal)
{
    const Response response = m_limiter.refusalPage(refusal);
    QByteArray head = "HTTP/1.1 " + QByteArray::number(response.status) + " Refused\r\nConnection: close\r\n";
    for (const auto& [name, value] : response.headers)
        head += name + ": " + value + "\r\n";
    waitIn(Stage::Closing);
    m_framer = RequestFramer(m_limiter.limits);
    m_request = {};
    m_unread.clear();
    m_socket->write(head + "Content-Length: " + QByteArray::number(response.body.size()) + "\r\n\r\n"
                    + response.body);
    m_socket->flush();
    // Closing outright would reset a client that is still sending, and it would never read why.
    shutdown(static_cast<int>(m_socket->socketDescriptor()), SHUT_WR);
    m_socket->skip(m_socket->bytesAvailable());
}

/// QHttpServer calls this for a request that it cannot parse.
void GuardedSocket::disconnectFromHost()
{
    refuse({400, Text::tr("This is not a well-formed HTTP/1 request.")});
}

qint64 GuardedSocket::bytesAvailable() const
{
    return QTcpSocket::bytesAvailable() + m_unread.size();
}

qint64 GuardedSocket::readData(char* data, qint64 most)
{
    const qint64 size = std::min(most, m_unread.size());
    std::copy_n(m_unread.constData(), size, data);
    m_unread.remove(0, size);
    return size;
}

qint64 GuardedSocket::writeData(const char* data, qint64 size)
{
    return m_socket->state() == ConnectedState ? m_socket->write(data, size) : size;
}

} // namespace billhook::http
