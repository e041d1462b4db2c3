#include "store/sync_state.h"

#include "base/json.h"
#include "base/json_fields.h"
#include "store/customer_summaries.h"
#include "store/settings.h"

#include <QJsonDocument>

namespace billhook::store {
namespace {

Fields jsonSetting(Database& db, const QString& name)
{
    return Fields(parseJsonObject(setting(db, name).value_or("{}").toUtf8()), name);
}

void setJsonSetting(Database& db, const QString& name, const QJsonObject& json)
{
    setSetting(db, name, QJsonDocument(json).toJson(QJsonDocument::Compact));
}

} // namespace

std::optional<Account> pinnedAccount(Database& db)
{
    const Fields account = jsonSetting(db, "account");
    if (!account.has("id"))
        return std::nullopt;
    return Account{account.text("id"), account.text("name"), account.flag("sandbox")};
}

void pinAccount(Database& db, const Account& account)
{
    setJsonSetting(db, "account",
                   {{"id", account.id}, {"name", account.name}, {"sandbox", account.isSandbox}});
}

std::chrono::seconds clockLead(Database& db)
{
    return std::chrono::seconds(setting(db, "clock_lead").value_or("0").toLongLong());
}

void setClockLead(Database& db, std::chrono::seconds lead)
{
    // A customer summary records when it stops being true, but not when it began to be.
    if (lead < clockLead(db) - std::chrono::minutes(1))
        expireAllSummaries(db);
    setSetting(db, "clock_lead", QString::number(lead.count()));
}

SyncState loadSyncState(Database& db)
{
    const Fields sync = jsonSetting(db, "sync");
    return {sync.time("up_to"), sync.integer("full_run_after"), sync.value("pending").toArray(),
            sync.value("refused").toArray()};
}

void saveSyncState(Database& db, const SyncState& state)
{
    setJsonSetting(db, "sync",
                   {{"up_to", state.upTo ? toUnix(*state.upTo) : QJsonValue()},
                    {"full_run_after", orNull(state.fullRunAfter)},
                    {"pending", state.pending},
                    {"refused", state.refused}});
}

qint64 repairedUpTo(Database& db)
{
    return setting(db, "repaired_up_to").value_or("0").toLongLong();
}

void setRepairedUpTo(Database& db, qint64 seq)
{
    setSetting(db, "repaired_up_to", QString::number(seq));
}

} // namespace billhook::store
