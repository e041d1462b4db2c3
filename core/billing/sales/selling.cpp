#include "billing/sales/selling.h"

#include "base/error.h"
#include "base/json_fields.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QUrl>

namespace billhook {

bool looksLikeEmail(const QString& text)
{
    static const QRegularExpression form(R"(\A[^@\s]+@[^@\s]+\z)");
    return text.size() <= 512 && text.contains(form);
}

void requireExactUserId(const QString& id)
{
    if (id != id.trimmed())
        throw InvalidInput(Text::tr("A user id must not begin or end with a space."));
}

QString originOf(const QString& url)
{
    // Browsers and QUrl disagree about backslashes and user names, so neither is let through.
    static const QRegularExpression plain(R"(\A(https?://[^/?#\\@\s]+)([/?#][^\\\s\p{Cc}]*)?\z)",
                                          QRegularExpression::CaseInsensitiveOption);
    QUrl origin(plain.match(url).captured(1), QUrl::StrictMode);
    if (origin.port() == (origin.scheme() == u"https" ? 443 : 80))
        origin.setPort(-1);
    return origin.host().isEmpty() ? QString() : origin.toString(QUrl::FullyEncoded);
}

QStringList originsOf(const App& app, const QStringList& shared)
{
    const Fields settings(app.json);
    QStringList origins;
    for (const QString& url : settings.texts("origins") + shared + QStringList{settings.text("base_url")})
        origins << originOf(url.trimmed());
    origins.removeAll(QString());
    origins.removeDuplicates();
    return origins;
}

QString returnUrl(const App& app, const QString& entry, const QString& given, const QStringList& origins)
{
    QString base = app.json[u"base_url"].toString().trimmed();
    if (base.endsWith('/'))
        base.chop(1);
    if (given.isEmpty()) {
        QString own = app.json[u"urls"][entry].toString().trimmed();
        if (!originOf(own).isEmpty())
            return own;
        if (!own.isEmpty() && !own.startsWith('/'))
            own.prepend('/');
        return base.isEmpty() ? QString() : base + own;
    }
    if (!origins.contains(originOf(given)))
        throw InvalidInput(
            Text::tr("A URL must be on one of the origins of %1: %2.").arg(app.id, origins.join(", ")));
    return given;
}

bool hasMeters(const App& app)
{
    return !app.json[u"meters"].toArray().isEmpty();
}

QString meterEventName(const App& app, const QString& key)
{
    QStringList keys;
    for (const Fields& meter : Fields(app.json).objects("meters")) {
        if (keys.emplace_back(meter.text("key")) == key)
            return meter.text("event_name");
    }
    throw InvalidInput(
        keys.isEmpty() ? Text::tr("%1 lists no meters.").arg(app.id)
                       : Text::tr("%1 has no such meter. Its meters are: %2.").arg(app.id, keys.join(", ")));
}

qint64 mostTrialDays(const App& app)
{
    return app.json[u"max_trial_days"].toInteger(0);
}

qint64 stripeCallsPerMinute(const App& app)
{
    return app.json[u"rate_limit_per_minute"].toInteger(60);
}

qint64 readsPerMinute(const App& app)
{
    return app.json[u"read_limit_per_minute"].toInteger(6000);
}

} // namespace billhook
