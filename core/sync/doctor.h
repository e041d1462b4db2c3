#pragma once

#include "sync/local_account.h"
#include "workspace/secrets.h"

namespace billhook {

enum class Health { Ok, Warning, Failed };

template <>
struct Names<Health> {
    static constexpr std::array all{"ok", "warning", "failed"};
};

struct Check {
    QString name{}; ///< A stable name, which scripts rely on.
    Health health = Health::Ok;
    QString message{}; ///< Unless all is well, it says what to do.
};

/// Needs no database, which a full disk may keep from opening.
Check checkDisk(const Workspace& workspace);

/// Looks for what would keep access from being right. It changes nothing, here or at Stripe.
QList<Check> runChecks(const Workspace& workspace, const LocalAccountPtr& local, store::Database& db,
                       const Secret& key, const Secret& signingSecret, const Clock& realTime);

} // namespace billhook
