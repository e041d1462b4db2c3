#include "http/server.h"

#include "base/error.h"
#include "crypto/rsa_key.h"
#include "http/connection_limiter.h"
#include "http/guarded_socket.h"

#include <QFile>
#include <QHttpServer>
#include <QMetaEnum>
#include <QPointer>
#include <QSslKey>

namespace billhook::http {
namespace {

Request copyOf(const QHttpServerRequest& request, const QHttpServerResponder& responder)
{
    const QByteArray method =
        QMetaEnum::fromType<QHttpServerRequest::Method>().valueToKey(static_cast<int>(request.method()));
    Request copy = static_cast<GuardedSocket*>(responder.socket())->takeRequest();
    copy.method = method.toUpper();
    copy.path = request.url().path();
    copy.query = request.url().query(QUrl::FullyEncoded).toLatin1();
    return copy;
}

Reply replyThrough(QHttpServerResponder&& given)
{
    const QPointer<GuardedSocket> socket = static_cast<GuardedSocket*>(given.socket());
    return [socket,
            responder = std::make_shared<QHttpServerResponder>(std::move(given))](const Response& response) {
        if (!socket)
            return;
        if (response.status == Response::hangUp().status)
            return socket->hangUp();
        responder->writeStatusLine(static_cast<QHttpServerResponder::StatusCode>(response.status));
        for (const auto& [name, value] : response.headers)
            responder->writeHeader(name, value);
        if (socket->isLastReply())
            responder->writeHeader("Connection", "close");
        responder->writeHeader("Content-Length", QByteArray::number(response.body.size()));
        responder->writeBody(socket->wantsBody() ? response.body : QByteArray(""));
        socket->finishReply();
    };
}

} // namespace

QSslConfiguration tlsFrom(const QString& certificatePath, const QString& keyPath)
{
    const auto contentOf = [](const QString& path) {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw Error(path + ": " + file.errorString());
        return file.read(1 << 20);
    };
    const QList<QSslCertificate> chain = QSslCertificate::fromData(contentOf(certificatePath));
    if (chain.isEmpty())
        throw Error(Text::tr("%1 holds no certificate as PEM.").arg(certificatePath));
    const QByteArray pem = contentOf(keyPath);
    const QSslKey key(pem, chain.first().publicKey().algorithm());
    if (key.isNull() || !crypto::isKeyOf(pem, chain.first().publicKey().toPem()))
        throw Error(
            Text::tr("%1 is not the certificate's private key, as PEM with no passphrase.").arg(keyPath));

    QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
    tls.setLocalCertificateChain(chain);
    tls.setPrivateKey(key);
    tls.setPeerVerifyMode(QSslSocket::VerifyNone);
    tls.setCaCertificates({});
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    return tls;
}

Server::Server(const RefusalPage& refusalPage, const Limits& limits)
    : m_router(new QHttpServer(this)), m_limiter(new ConnectionLimiter(refusalPage, limits))
{
    m_limiter->setParent(m_router);
    handle([refusalPage](const Request&, const Reply& reply) {
        reply(refusalPage({404, Text::tr("No route has this method and path.")}));
    });
}

void Server::handle(const Handler& handler)
{
    m_router->setMissingHandler(
        [handler](const QHttpServerRequest& request, QHttpServerResponder&& responder) {
            const Request copy = copyOf(request, responder);
            handler(copy, replyThrough(std::move(responder)));
        });
}

quint16 Server::listen(const QHostAddress& host, quint16 port, const std::optional<QSslConfiguration>& tls)
{
    stopListening();
    m_limiter->tls = tls;
    if (!m_limiter->listen(host, port)) {
        const bool taken = m_limiter->serverError() == QAbstractSocket::AddressInUseError;
        throw Error(
            Text::tr("Cannot listen on %1:%2: %3.")
                .arg(host.toString(), QString::number(port),
                     taken ? Text::tr("another program is using that port") : m_limiter->errorString()));
    }
    m_router->bind(m_limiter);
    return m_limiter->serverPort();
}

void Server::stopListening()
{
    m_limiter->close();
}

} // namespace billhook::http
