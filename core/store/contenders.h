#pragma once

#include "billing/versions/version_order.h"
#include "store/database.h"

namespace billhook::store {

struct Contenders {
    QList<Version> versions{}; ///< In no useful order.
    bool areAll = true;
};

/// The versions of an object that could be its newest, with enough older ones to tell which is.
Contenders contendersOf(Database& db, Kind kind, const QString& id);

} // namespace billhook::store
