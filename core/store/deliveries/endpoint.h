#pragma once

#include <QStringList>
#include <QUrl>

namespace billhook {

/// A webhook handler of the developer's own.
struct Endpoint {
    qint64 id = 0; ///< 0 unless the endpoint is stored.
    QUrl url{};
    QStringList types{};       ///< Event type patterns. Empty for all types.
    bool takesLive = false;    ///< Gets only live events, so that it never sees a made-up customer.
    bool hasOwnSecret = false; ///< The endpoint has its own signing secret in the keychain.
    bool isTemporary = false;  ///< Temporary: named on a command line, and used only by that process.

    bool wants(const QString& type, bool isLive) const;
};

/// Parses `invoice.paid, customer.subscription.*`. Throws an Error for a pattern that is no event type.
QStringList typePatterns(const QString& list);
bool matchesType(const QStringList& patterns, const QString& type);

/// Parses a URL. The default scheme is `http`, as for `stripe listen`. Throws an Error that never quotes the
/// text, which may hold a password.
QUrl webAddress(const QString& text);

} // namespace billhook
