#pragma once

#include "billing/account.h"
#include "store/mirror.h"

#include <QJsonArray>

// Which account the workspace mirrors, and how far reading it has come.
namespace billhook::store {

std::optional<Account> pinnedAccount(Database& db);
void pinAccount(Database& db, const Account& account);

/// How far the sandbox's clock is ahead of the computer's. Zero for Stripe itself.
std::chrono::seconds clockLead(Database& db);
void setClockLead(Database& db, std::chrono::seconds lead);

struct SyncState {
    /// By Stripe's clock: later events are still to be read. Empty before the first sync begins.
    MaybeInstant upTo{};
    /// While a full run is unfinished: the journal's last sequence number when the run began.
    std::optional<qint64> fullRunAfter{};
    QJsonArray pending{}; ///< The full run's remaining requests.
    QJsonArray refused{}; ///< The requests that Stripe refused.
};

SyncState loadSyncState(Database& db);
void saveSyncState(Database& db, const SyncState& state);

/// The journal sequence number up to which gaps have been looked for.
qint64 repairedUpTo(Database& db);
void setRepairedUpTo(Database& db, qint64 seq);

} // namespace billhook::store
