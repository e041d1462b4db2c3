#include "stripe/dashboard.h"

#include "billing/kind_info.h"

namespace billhook::stripe {
namespace {

QUrl dashboardPage(const QByteArray& section, const QString& id, Mode mode)
{
    const QByteArray root =
        mode == Mode::Test ? "https://dashboard.stripe.com/test/" : "https://dashboard.stripe.com/";
    return QUrl::fromEncoded(root + section + '/' + QUrl::toPercentEncoding(id));
}

} // namespace

QUrl dashboardUrl(Kind kind, const QString& id, Mode mode)
{
    const QByteArray& section = infoOf(kind).dashboardSection;
    return section.isEmpty() ? QUrl() : dashboardPage(section, id, mode);
}

QUrl linkIn(const QJsonObject& object, const char* key)
{
    const QUrl url(object[key].toString(), QUrl::StrictMode);
    return url.scheme() == u"https" || url.scheme() == u"http" ? url : QUrl();
}

QUrl dashboardEventUrl(const QString& eventId, Mode mode)
{
    return dashboardPage("events", eventId, mode);
}

} // namespace billhook::stripe
