#pragma once

#include "billing/objects.h"

#include <QUrl>

namespace billhook::stripe {

struct Credentials {
    QUrl base{};
    QString key{};
};

/// STRIPE_API_BASE, or Stripe's own address. Throws an Error for an address that a key must not be sent to.
QUrl apiBase();
bool isLoopback(const QUrl& url);

/// modeOfKey() and requireKeyFor() throw an Error that says what kind of key is needed, never quoting `key`.
Mode modeOfKey(const QString& key);
void requireKeyFor(Mode mode, const QString& key);

} // namespace billhook::stripe
