#pragma once

#include "store/database.h"

#include <QJsonArray>

namespace billhook {

struct SandboxCatalog {
    QJsonArray products{}; ///< In the form that sandbox::addCatalog takes.
    QStringList leftOut{}; ///< The prices that the sandbox cannot bill, or the mirror lacks.
};

/// The mirror's products and prices with their real ids. Throws an Error if there are none.
SandboxCatalog catalogForSandbox(store::Database& db);

} // namespace billhook
