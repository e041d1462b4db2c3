#pragma once

#include "store/people.h"

#include <QJsonObject>

namespace billhook {

struct Entitlements {
    QString tier{};
    QJsonObject features{};
};

/// Apps ask on every page, so an answer is kept until anything is written or time changes it.
/// Call it inside a reading transaction.
Entitlements entitlementsOf(store::Database& db, const store::User& user, Instant now);

} // namespace billhook
