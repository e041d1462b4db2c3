#include "store/deliveries/endpoint.h"

#include "base/error.h"

#include <QRegularExpression>

#include <algorithm>

namespace billhook {

bool Endpoint::wants(const QString& type, bool isLive) const
{
    return takesLive == isLive && (types.isEmpty() || matchesType(types, type));
}

QStringList typePatterns(const QString& list)
{
    static const QRegularExpression separator(R"([\s,]+)");
    static const QRegularExpression form(R"(\A\*?[a-z0-9_.\[\]]{0,200}\*?\z)");
    QStringList patterns = list.toLower().split(separator, Qt::SkipEmptyParts);
    for (const QString& pattern : std::as_const(patterns)) {
        if (!pattern.contains(form) || !(pattern.contains('.') || pattern.contains('*')))
            throw Error(Text::tr("\"%1\" is not an event type. Write them as invoice.paid or invoice.*, with "
                                 "commas between.")
                            .arg(pattern.left(80)));
    }
    return patterns;
}

bool matchesType(const QStringList& patterns, const QString& type)
{
    return std::ranges::any_of(patterns, [&](const QString& pattern) {
        const QString fixed = QString(pattern).remove('*');
        if (pattern.startsWith('*'))
            return pattern.endsWith('*') ? type.contains(fixed) : type.endsWith(fixed);
        return pattern.endsWith('*') ? type.startsWith(fixed) : type == fixed;
    });
}

QUrl webAddress(const QString& text)
{
    constexpr qsizetype longest = 2000;
    const QString given = text.trimmed();
    QUrl url(given.contains(u"://") ? given : "http://" + given, QUrl::StrictMode);
    // To Qt, a port on its own is an IP address written as one number.
    const bool isNumber = std::ranges::all_of(given.section('/', 0, 0), [](QChar c) { return c.isDigit(); });
    if (given.size() > longest || isNumber || !url.isValid() || url.host().isEmpty()
        || (url.scheme() != u"http" && url.scheme() != u"https"))
        throw Error(Text::tr("Give an address such as http://localhost:3000/api/stripe/webhook."));
    if (!url.userInfo().isEmpty())
        throw Error(Text::tr("Leave the user and password out of the address, which is stored and shown."));
    return url;
}

} // namespace billhook
