#include "support/download.h"

#include "base/text.h"
#include "stripe/request.h"

#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTimer>

namespace billhook {
namespace {

constexpr int mostRedirects = 5;
constexpr std::chrono::seconds downloadTimeout(60);

struct Download {
    QByteArray body{};
    QUrl redirect{};
};

Download fetch(QNetworkAccessManager& network, const QUrl& url, const Proceed& proceed)
{
    QNetworkRequest request(url);
    request.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    const std::unique_ptr<QNetworkReply> reply(network.get(request));
    reply->setReadBufferSize(largestPdf);

    QEventLoop loop;
    QTimer look;
    QObject::connect(&look, &QTimer::timeout, &loop, &QEventLoop::quit);
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    look.start(std::chrono::milliseconds(50));
    QByteArray body;
    for (const QDeadlineTimer deadline(downloadTimeout); !reply->isFinished();) {
        if (!proceed())
            throw stripe::Cancelled();
        if (deadline.hasExpired())
            throw Error(Text::tr("No answer came in %1 seconds").arg(downloadTimeout.count()));
        loop.exec();
        body += reply->readAll();
        if (body.size() > largestPdf)
            throw Error(Text::tr("The file is larger than %1 MB.").arg(largestPdf >> 20));
    }

    // Qt's own message would hold the address, with which anyone can read the document.
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status >= 400)
        throw Error(Text::tr("%1 answered with status %2.").arg(url.host()).arg(status));
    if (reply->error() != QNetworkReply::NoError)
        throw Error(url.host() + ": " + reply->errorString());
    return {body, reply->attribute(QNetworkRequest::RedirectionTargetAttribute).toUrl()};
}

} // namespace

bool mayDownload(const QUrl& url, const QUrl& api)
{
    if (url.scheme() == u"http")
        return api.scheme() == u"http" && url.host() == api.host();
    return url.scheme() == u"https" && !url.host().isEmpty();
}

QByteArray downloadPdf(const QUrl& url, const QUrl& api, const Proceed& proceed)
{
    QNetworkAccessManager network;
    network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    QUrl next = url;
    for (int redirects = 0; redirects <= mostRedirects; ++redirects) {
        if (!mayDownload(next, api))
            throw Error(Text::tr("Its address is not https."));
        network.setProxy(next.scheme() == u"http" ? QNetworkProxy::NoProxy : QNetworkProxy::DefaultProxy);
        const Download download = fetch(network, next, proceed);
        if (download.redirect.isEmpty()) {
            if (!download.body.startsWith("%PDF-"))
                throw Error(Text::tr("What came is not a PDF."));
            return download.body;
        }
        next = next.resolved(download.redirect);
    }
    throw Error(Text::tr("Its address redirects more than %1 times.").arg(mostRedirects));
}

} // namespace billhook
