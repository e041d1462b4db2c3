#pragma once

#include "fixes/draft.h"

namespace billhook {

struct Performed {
    AuditEntry entry{}; ///< With its outcome.
    QString link{};
};

/// Logs `entry`, does what the draft says, and logs the outcome. The entry is on disk before anything is
/// sent, so a crash leaves an action whose outcome can be resolved. With `reasonForSecondTry`, the entry is
/// one that the log has already, and whose outcome is unknown.
Performed perform(Draft& draft, const AuditEntry& entry, const QString& reasonForSecondTry = {});

} // namespace billhook
