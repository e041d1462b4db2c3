#pragma once

#include <QStringList>
#include <QUrl>

namespace billhook {

/// A webhook handler of the developer's own.
struct Endpoint {
    qint64 id = 0; ///< 0 unless it is stored.
    QUrl url{};
    QStringList types{};       ///< Empty for all.
    bool takesLive = false;    ///< And then no others, so that it never hears of a made-up customer.
    bool hasOwnSecret = false; ///< In the keychain.
    bool isPassing = false;    ///< Named on a command line, and meant for that program alone.

    bool wants(const QString& type, bool isLive) const;
};

/// Reads `invoice.paid, customer.subscription.*`. Throws an Error for what can be no event's type.
QStringList typePatterns(const QString& list);
bool matchesType(const QStringList& patterns, const QString& type);

/// Without a scheme it is `http`, as for `stripe listen`. Throws an Error that never quotes the text,
/// which may hold a password.
QUrl webAddress(const QString& text);

} // namespace billhook
