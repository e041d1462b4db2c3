#pragma once

#include "stripe/client.h"

// What a restricted key may not do. Stripe has no call that lists a key's permissions, so each is tried.
namespace billhook {

struct MissingPermission {
    QString resource{}; ///< As Stripe's Dashboard names it, in English.
    bool isWrite = false;
    QString consequence{}; ///< A sentence on what does not work without it.
    QStringList scopes{};  ///< Such as `rak_charge_read`, if Stripe's refusal names any.

    bool isOptional = false; ///< Syncing works without it.

    QString text() const;
};

bool isRestrictedKey(const QString& key);

/// Reads first, then writes. It changes nothing at Stripe: a write is tried on an id that cannot exist, and
/// only with a restricted key. `account` is the reply to accountRequest(). It blocks, and throws an Error if
/// Stripe neither allows nor refuses a request.
QList<MissingPermission> missingPermissions(stripe::Client& client, const QString& key,
                                            const stripe::Reply& account,
                                            const std::function<bool()>& proceed);

/// Whether the mirror would be incomplete.
bool stopsSyncing(const QList<MissingPermission>& missing);
QString whereToGrantPermissions();

} // namespace billhook
