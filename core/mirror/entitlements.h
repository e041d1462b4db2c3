#pragma once

#include "store/people.h"

#include <QJsonObject>

namespace billhook {

struct Entitlements {
    QString tier{};
    QJsonObject features{};
};

/// Apps ask on every page, so the result is cached until the next write or until time changes it. Call it
/// inside a read transaction.
Entitlements entitlementsOf(store::Database& db, const store::User& user, Instant now);

} // namespace billhook
