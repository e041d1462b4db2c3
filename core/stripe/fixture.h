#pragma once

#include <QJsonObject>

namespace billhook::stripe {

/// The event with made-up names, emails, addresses, card details, links, user ids and free text, so that it
/// can be checked in with tests. Stripe's ids, amounts, times and states stay as they are.
QJsonObject asFixture(const QJsonObject& event);

} // namespace billhook::stripe
