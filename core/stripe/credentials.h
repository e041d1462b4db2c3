#pragma once

#include "billing/objects.h"

#include <QUrl>

namespace billhook::stripe {

struct Credentials {
    QUrl base{};
    QString key{};
};

/// STRIPE_API_BASE, or Stripe's own address. Throws an Error for one that a key must not be sent to.
QUrl apiBase();
bool isLoopback(const QUrl& url);

/// Both throw an Error that says what kind of key is needed, and never quotes this one.
Mode modeOfKey(const QString& key);
void requireKeyFor(Mode mode, const QString& key);

} // namespace billhook::stripe
