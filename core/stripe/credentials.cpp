#include "stripe/credentials.h"

#include "base/error.h"

#include <QHostAddress>
#include <QRegularExpression>

namespace billhook::stripe {

QUrl apiBase()
{
    const QString given = qEnvironmentVariable("STRIPE_API_BASE").trimmed();
    QUrl url(given.isEmpty() ? "https://api.stripe.com" : given, QUrl::StrictMode);
    const bool isPlain = url.scheme() == u"http";
    if (!url.isValid() || url.host().isEmpty() || (!isPlain && url.scheme() != u"https") || url.hasQuery()
        || url.hasFragment() || !url.userInfo().isEmpty())
        throw Error(Text::tr("STRIPE_API_BASE must be an address such as http://127.0.0.1:12111."));
    if (isPlain && !isLoopback(url))
        throw Error(Text::tr("STRIPE_API_BASE may use plain HTTP only to this computer (loopback), because "
                             "the key travels with each request. Use https://."));
    return url;
}

bool isLoopback(const QUrl& url)
{
    return url.host() == u"localhost" || QHostAddress(url.host()).isLoopback();
}

Mode modeOfKey(const QString& key)
{
    static const QRegularExpression form(R"(\A(?:sk|rk|rkcs)_(test|live)_[!-~]{1,255}\z)");
    if (const auto mode = named<Mode>(form.match(key).captured(1)))
        return *mode;
    if (key.startsWith(u"pk_"))
        throw Error(Text::tr("That is a publishable key, which cannot read an account. Use a secret key "
                             "(sk_…) or a restricted one (rk_…)."));
    throw Error(Text::tr("That is not a Stripe key. Use a secret key (sk_…) or a restricted one (rk_…), from "
                         "Developers > API keys in Stripe's Dashboard."));
}

void requireKeyFor(Mode mode, const QString& key)
{
    if (modeOfKey(key) == mode)
        return;
    throw Error(mode == Mode::Test
                    ? Text::tr("That is a live mode key, but this workspace is in test mode. Use a test mode "
                               "key, or a workspace made with `billhook-cli init --live`.")
                    : Text::tr("That is a test mode key, but this workspace is in live mode. Use a live mode "
                               "key, or another workspace."));
}

} // namespace billhook::stripe
